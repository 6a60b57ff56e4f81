// @ts-check
// Typed access to the page.

/**
 * @template {Element} [T=HTMLElement]
 * @param {string} id
 * @param {new () => T} [type]
 * @returns {T}
 */
export function byId(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof (type ?? HTMLElement))) throw new Error(id + " is missing");
  return /** @type {T} */ (/** @type {Element} */ (element));
}

/**
 * @template {Element} T
 * @param {ParentNode} within
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T[]}
 */
export function all(within, selector, type) {
  return Array.from(within.querySelectorAll(selector)).flatMap((element) => (element instanceof type ? [element] : []));
}

/** @type {Map<string, string>} */
const filled = new Map();

/**
 * Shows HTML from the server, which has escaped all users' text. The focus and the open topics stay.
 * @param {string} id
 * @param {string} html
 * @param {boolean} [anew] even if it is the same as before
 */
export function fill(id, html, anew = false) {
  if (filled.get(id) === html && !anew) return;
  filled.set(id, html);
  const part = byId(id);
  const focused = part.contains(document.activeElement) ? document.activeElement?.id : undefined;
  const typedIn = document.activeElement instanceof HTMLInputElement ? document.activeElement : undefined;
  const open = all(part, "details[open]", HTMLDetailsElement).map((details) => details.id);
  // Only the form scrolls by itself, and asking any other part would lay out the page.
  const scrolled = id === "form" ? part.scrollTop : 0;
  part.innerHTML = html;
  for (const details of all(part, "details", HTMLDetailsElement)) details.open = open.includes(details.id);
  if (scrolled) part.scrollTop = scrolled;
  if (focused === undefined) return;
  // Where the focused button has gone, the keyboard goes on from its part of the page.
  const heir = document.getElementById(focused) ?? byId(id === "form" ? id : "main");
  heir.focus({ preventScroll: true });
  if (heir instanceof HTMLInputElement && typedIn?.type === "text")
    heir.setSelectionRange(typedIn.selectionStart, typedIn.selectionEnd);
}

/**
 * Gives words of the catalogue, which come with the header.
 * @param {string} name
 * @returns {string}
 */
export function word(name) {
  return document.getElementById("words")?.dataset[name] ?? "";
}

/**
 * @param {string} label
 * @param {() => void} press
 * @returns {HTMLButtonElement}
 */
export function button(label, press) {
  return Object.assign(document.createElement("button"), { type: "button", textContent: label, onclick: press });
}

/**
 * Says something above the answer, until the next change.
 * @param {string} text empty to say nothing
 * @param {...HTMLButtonElement} buttons
 */
export function notice(text, ...buttons) {
  const line = Object.assign(document.createElement("span"), { textContent: text });
  if (!text && !byId("notice").hasChildNodes()) return;
  byId("notice").replaceChildren(...(text ? [line, ...buttons, button(word("close"), () => notice(""))] : []));
}
