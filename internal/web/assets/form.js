// @ts-check
// The fields: from what is typed to the draft, and from the server's findings back to the fields.
import { all, byId, button, word } from "./dom.js";

/**
 * @typedef {import("./store.js").Draft} Draft
 * @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control
 */

/**
 * Adds the unit that the field shows to a number that has none, so that the draft means the same in any system.
 * @param {string} number
 * @param {string} suffix
 * @returns {string}
 */
function withUnit(number, suffix) {
  const bare = suffix.startsWith("/")
    ? /\d/.test(number) && !/\/|per/i.test(number)
    : /^[-+−.,]?\d([\d\s.,'’_/+-]|e[-+]?\d)*$/i.test(number);
  return suffix && bare ? `${number} ${suffix}` : number;
}

/**
 * @param {string} text
 * @returns {string[]} a comma with no space after it is a decimal mark
 */
function entries(text) {
  return text
    .split(/[;\t\n]|,\s/)
    .map((entry) => entry.trim())
    .filter(Boolean);
}

/**
 * @param {Control} control
 * @returns {string} its value as the draft holds it
 */
function typed(control) {
  const suffix = control.dataset.suffix ?? "";
  switch (control.dataset.kind) {
    case "number":
      return withUnit(control.value.trim(), suffix);
    case "monthly":
    case "numbers":
      return entries(control.value)
        .map((entry) => withUnit(entry, suffix))
        .join("; ");
    case "points":
      return control.value
        .trim()
        .split("\n")
        .map((line) =>
          entries(line)
            .map((entry, i) => (i === 1 ? withUnit(entry, suffix) : entry))
            .join("; "),
        )
        .join("\n");
    case "choices":
      return (
        all(byId("form"), "input:checked", HTMLInputElement)
          .filter((box) => box.name === control.name)
          .map((box) => box.value)
          .join("\n") || "[]"
      );
    case "yaml":
      return control.value.trim() && control.value; // its indentation counts
    default:
      return control.value.trim();
  }
}

/**
 * @param {Draft} draft
 * @param {string} key
 * @param {string} text empty to leave the key out; an entry of a list stays, though, until it is removed
 */
export function put(draft, key, text) {
  const holdsEntry = key.startsWith("positions[") ? key.endsWith("].name") : key.includes("[");
  if (text || holdsEntry) draft[key] = text;
  else delete draft[key];
}

/**
 * The slider that made the last change, if one did. An answer leaves it alone, since it may be in the user's hand.
 * @type {HTMLInputElement | undefined}
 */
let moved;

/**
 * @param {Draft} draft
 * @param {Control} control
 * @param {HTMLInputElement} [slider] that has changed it
 */
export function take(draft, control, slider) {
  moved = slider;
  const stops = control.closest("[data-whole]");
  if (stops instanceof HTMLElement) return takeStops(draft, stops);
  put(draft, control.name, typed(control));
  if (!slider) keepUp(control);
  const rival = control.dataset.rival;
  if (!rival || !draft[control.name]) return;
  delete draft[rival];
  const other = document.getElementById(rival);
  if (other instanceof HTMLInputElement) other.value = "";
}

/**
 * Takes the stops as a whole. Without a month there are none, which a position must say, or it would have the site's.
 * @param {Draft} draft
 * @param {HTMLElement} row
 */
function takeStops(draft, row) {
  const key = row.dataset.whole ?? "";
  const none = !row.querySelector(":checked");
  for (const control of all(row, "input", HTMLInputElement)) put(draft, control.name, none ? "" : typed(control));
  put(draft, key, none && key !== "stops" && draft["stops.months"] ? "none" : "");
}

/** @param {Control} field whose slider, if it has one, goes to a plain number as it is typed */
function keepUp(field) {
  const slider = document.getElementById(field.id + ":slider");
  const value = Number(field.value.replace(",", "."));
  if (!(slider instanceof HTMLInputElement) || !field.value.trim() || !Number.isFinite(value)) return;
  if (value >= Number(slider.max) - Number(slider.step)) slider.max = String(value + Number(slider.step));
  slider.valueAsNumber = value;
}

/**
 * @param {HTMLInputElement} slider
 * @returns {HTMLInputElement} the field that it moves, with the new value
 */
export function slid(slider) {
  const field = byId(slider.dataset.moves ?? "", HTMLInputElement);
  const lifted = "open" in slider.dataset && slider.valueAsNumber >= Number(slider.max);
  field.value = lifted ? "" : String(slider.valueAsNumber).replace(".", word("decimal"));
  if (lifted) field.placeholder = slider.dataset.open ?? "";
  return field;
}

/**
 * @param {Draft} draft
 * @param {string} entry such as "options[2]"; those after it move up
 * @returns {Draft}
 */
export function without(draft, entry) {
  const [list, gone] = entry.split(/[[\]]/);
  return Object.fromEntries(
    Object.entries(draft).flatMap(([key, text]) => {
      const [own, number, rest] = key.split(/[[\]]/);
      if (own !== list || Number(number) < Number(gone)) return [[key, text]];
      return number === gone ? [] : [[`${list}[${Number(number) - 1}]${rest}`, text]];
    }),
  );
}

/**
 * @param {Draft} draft
 * @param {number} side whose terms one more position starts from
 * @param {string} name
 * @returns {{draft: Draft, side: number}}
 */
export function withPosition(draft, side, name) {
  let added = 1;
  while (`positions[${added}].name` in draft) added++;
  const [from, to] = [`positions[${side}]`, `positions[${added}]`];
  const terms = Object.entries(draft)
    .filter(([key]) => key.startsWith(from))
    .map(([key, text]) => [key.replace(from, to), text]);
  return { draft: { ...draft, ...Object.fromEntries(terms), [to + ".name"]: name }, side: added };
}

/**
 * @param {string} key
 * @param {number} shown the side in view
 * @returns {number} the side whose form has the key's field
 */
export function sideOf(key, shown) {
  return place(key) ? shown : Number(/^positions\[(\d+)/.exec(key)?.[1] ?? 0);
}

/**
 * @param {string} key
 * @returns {HTMLElement | undefined} the field, entry or topic
 */
function place(key) {
  return all(byId("form"), "[data-place]", HTMLElement).findLast((element) => element.dataset.place === key);
}

/** @param {Element | undefined} element to bring out of closed topics */
function unfold(element) {
  for (let around = element?.closest("details"); around; around = around.parentElement?.closest("details"))
    around.open = true;
}

/** @param {string} key of the field to go to */
export function goTo(key) {
  const element = place(key);
  unfold(element);
  const control = element?.querySelector("input, select, textarea, button");
  if (control instanceof HTMLElement) control.focus({ preventScroll: true });
  (element?.closest(".entry") ?? element)?.scrollIntoView({ block: "nearest" });
}

/**
 * Marks each wrong value at its field.
 * @param {import("./server.js").Fault[]} faults
 * @param {boolean} early no answer has been given yet, so an empty field is no fault
 * @param {(key: string) => void} reach leads to a field
 * @returns {HTMLElement[]} for the line above the answer
 */
export function mark(faults, early, reach) {
  const form = byId("form");
  for (const element of all(form, ".wrong, .needed", HTMLElement)) {
    element.classList.remove("wrong", "needed");
    element.querySelector(":scope > .fault")?.replaceChildren();
    element.querySelector("[aria-invalid]")?.removeAttribute("aria-invalid");
  }
  for (const fault of faults) {
    const element = place(fault.key);
    element?.classList.add(fault.needed ? "needed" : "wrong");
    if (fault.needed && early) continue;
    element?.querySelector(":scope > .fault")?.append(fault.text + "\n");
    element?.querySelector(":scope > .box > *")?.setAttribute("aria-invalid", "true");
  }
  const mostLinks = 6;
  return faults
    .filter((fault, i) => faults.findIndex((other) => other.key === fault.key) === i)
    .slice(0, mostLinks)
    .map((fault) =>
      fault.key
        ? button(fault.name, () => reach(fault.key))
        : Object.assign(document.createElement("span"), { textContent: fault.text }),
    );
}

/**
 * Sets the sliders and the prices, and shows what holds in each field that states nothing.
 * @param {import("./server.js").Result} result
 * @param {Draft} draft
 */
export function follow({ in_force: inForce, sliders, prices }, draft) {
  const form = byId("form");
  for (const field of all(form, "input[data-default]", HTMLInputElement)) {
    const holds = inForce[field.name] ?? field.dataset.default ?? "";
    if (field.placeholder !== holds) field.placeholder = holds;
    field.classList.toggle("wordy", /^\D/.test(holds) && !field.closest(".stops"));
  }
  for (const box of all(byId("terms"), "[type=checkbox]", HTMLInputElement)) {
    if (box.name in inForce && !draft[box.name]) box.checked = inForce[box.name].split("\n").includes(box.value);
  }
  for (const output of all(form, "[data-price]", HTMLOutputElement)) {
    const price = prices[output.dataset.price ?? ""] ?? "";
    if (output.value !== price) output.value = price;
  }
  for (const { key, min, max, step, value, open, monthly } of sliders) {
    const slider = document.getElementById(key + ":slider");
    if (!(slider instanceof HTMLInputElement)) continue; // the answer is still another side's
    if (open) slider.dataset.open = inForce[key] ?? "";
    if (slider === moved && slider === document.activeElement) continue;
    // Even the same value makes a slider be drawn anew.
    for (const [name, number] of Object.entries({ min, max, step })) {
      if (slider.getAttribute(name) !== String(number)) slider.setAttribute(name, String(number));
    }
    if (slider.valueAsNumber !== value) slider.valueAsNumber = value;
    slider.disabled = monthly;
    slider.parentElement?.classList.toggle("twelve", monthly);
  }
}

/** @param {Draft} draft whose stated values are counted beside each topic, and marked among a position's terms */
export function count(draft) {
  for (const topic of all(byId("form"), ".topic", HTMLElement)) {
    const places = all(topic, topic.id === "topic-options" ? ".entry" : ".field, .file", HTMLElement);
    const stated = String(
      places.filter((element) => element.matches(".entry") || draft[element.dataset.place ?? ""]).length || "",
    );
    const badge = topic.querySelector(".count");
    if (badge && badge.textContent !== stated) badge.textContent = stated;
  }
  for (const restore of all(byId("form"), "[data-restores]", HTMLElement)) {
    const stated = Object.keys(JSON.parse(restore.dataset.sets ?? "{}")).some((key) => draft[key]);
    restore.closest(".term")?.classList.toggle("stated", stated);
  }
}
