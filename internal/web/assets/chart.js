// @ts-check
// Picking a point of the front, by mouse or by the arrow keys.
import { all, byId } from "./dom.js";

let current = -1;

/** @returns {{point: number, x: number, y: number, mark: SVGUseElement}[]} x and y in % of the plot */
function points() {
  return all(byId("front"), "use[data-design]", SVGUseElement).map((mark) => ({
    point: Number(mark.dataset.design),
    x: mark.x.baseVal.valueInSpecifiedUnits,
    y: mark.y.baseVal.valueInSpecifiedUnits,
    mark,
  }));
}

/** @param {number} point to ring, or −1 for none */
export function ring(point) {
  current = point;
  const plot = byId("front").querySelector(".plot");
  if (!(plot instanceof HTMLElement)) return;
  Object.assign(plot, { id: "plot", tabIndex: 0, role: "application" });
  plot.setAttribute("aria-labelledby", "front-help");
  plot.querySelector(".cursor")?.remove();
  const at = points().find((each) => each.point === point);
  if (!at) return;
  const cursor = document.createElementNS(at.mark.namespaceURI, "circle");
  for (const [name, value] of Object.entries({ class: "cursor", r: "10", cx: at.x + "%", cy: at.y + "%" }))
    cursor.setAttribute(name, value);
  at.mark.parentNode?.append(cursor);
}

/**
 * @param {MouseEvent} event
 * @returns {number | undefined} the point nearest to a click on the plot
 */
export function clicked(event) {
  const box =
    event.target instanceof Element &&
    event.target.closest("#front .plot")?.querySelector(".frame")?.getBoundingClientRect();
  if (!box) return undefined;
  const distance = (/** @type {{x: number, y: number}} */ at) =>
    Math.hypot(
      box.left + (box.width * at.x) / 100 - event.clientX,
      box.top + (box.height * at.y) / 100 - event.clientY,
    );
  return points().sort((a, b) => distance(a) - distance(b))[0]?.point;
}

/**
 * @param {KeyboardEvent} event
 * @returns {number | undefined} the point that a key leads to, in the order of capital
 */
export function stepped(event) {
  const steps = { ArrowLeft: -1, ArrowRight: 1, PageDown: -10, PageUp: 10, Home: -Infinity, End: Infinity };
  const step = Object.entries(steps).find(([key]) => key === event.key)?.[1];
  if (!step || !(event.target instanceof Element) || event.target.id !== "plot") return undefined;
  event.preventDefault();
  const order = points()
    .sort((a, b) => a.x - b.x)
    .map((at) => at.point);
  return order[Math.min(Math.max(order.indexOf(current) + step, 0), order.length - 1)];
}
