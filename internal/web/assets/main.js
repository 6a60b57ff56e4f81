// @ts-check
// What the user can do.
import { clicked, ring, stepped } from "./chart.js";
import { byId, button, notice, word } from "./dom.js";
import { freeRun, taking, withoutKeys } from "./files.js";
import { goTo, put, slid, take, without, withPosition } from "./form.js";
import { ask } from "./server.js";
import { opening } from "./store.js";
import {
  busy,
  detailsNow,
  forget,
  moving,
  onShow,
  pick,
  reach,
  redraw,
  resumed,
  settled,
  state,
  typing,
} from "./view.js";

/** @typedef {import("./store.js").State} State */

/**
 * Makes a change that would be tedious to take back by hand, and offers to undo it.
 * @param {string} told the name of the words that tell of it
 * @param {Partial<State>} change
 */
async function apply(told, change) {
  const before = structuredClone(state);
  if (told === "siteTaken" || told === "restarted") forget();
  Object.assign(state, structuredClone(change));
  await redraw();
  notice(
    word(told),
    button(word("undo"), () => {
      Object.assign(state, before);
      notice("");
      redraw();
    }),
  );
}

/** How far the page has scrolled itself to show the river. From there, the next change leads back to the verdict. */
let ledTo = 0;

/** @param {boolean} river whether to show it, if nothing about it is open */
async function reveal(river) {
  const answered = await settled();
  const choice = byId("question").querySelector("button, select, input");
  if (choice instanceof HTMLElement) choice.focus({ preventScroll: true });
  if (!river || choice) return byId("main").scrollTo(0, 0);
  if (answered) await detailsNow();
  byId("river").scrollIntoView({ block: "start" });
  ledTo = byId("main").scrollTop;
}

/**
 * @param {File[]} files
 * @param {string} target the key that they were given for, if any
 */
async function open(files, target) {
  if (files.some((file) => file.size > Number(byId("file").dataset.most))) return notice(word("tooLarge"));
  const { next, told } = await taking(state, files, target);
  await apply(told, next);
  await reveal(told === "gaugeTaken");
  if (told !== "surveyTaken") return;
  // What the file leaves open is asked at the field that settles it.
  const asked = document.querySelector('.wrong[data-place^="fish.runs"]');
  if (asked instanceof HTMLElement) goTo(asked.dataset.place ?? "");
}

/**
 * @param {Record<string, string>} sets
 * @returns {import("./store.js").Draft} the draft with those keys set
 */
function changed(sets) {
  const draft = { ...state.draft };
  for (const [key, text] of Object.entries(sets)) put(draft, key, text);
  return draft;
}

/**
 * @param {Record<string, string>} sets the keys of a remedy, of a chosen rack or of a choice for the reader
 * @param {boolean} ofRiver
 */
async function set(sets, ofRiver) {
  await apply("applied", { draft: changed(sets) });
  await reveal(ofRiver);
}

/** @param {Partial<State>} change which is easily taken back by hand */
function quietly(change) {
  Object.assign(state, change);
  notice("");
  return redraw();
}

/** @param {string} name of a new position, which starts from the terms in view */
async function addPosition(name) {
  await quietly(withPosition(state.draft, state.side, name));
  const field = byId(`positions[${state.side}].name`, HTMLInputElement);
  field.focus();
  field.select();
}

/** @param {string} bid the tender sheet's table */
async function paste(bid) {
  /** @type {import("./server.js").Pasted} */
  const { draft, entry } = await (await ask("bid", { ...state, bid })).json();
  await apply("bidTaken", { draft });
  goTo(entry);
}

/**
 * @param {string} name of the file, which is also its route
 * @param {import("./server.js").Request} request
 */
async function save(name, request) {
  const content = await (await ask(name, request)).blob();
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(content), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** @param {string} name */
async function download(name) {
  const { rack, told, named } = onShow;
  if (name !== "site.yaml") notice(word("preparing"));
  await save(name, { ...state, rack });
  notice(name === "site.yaml" ? `${named ? told : ""} ${word("keepTogether")}`.trim() : told);
}

/** @param {string} key that the file is for, or empty for any */
function chooseFile(key) {
  byId("file").dataset.target = key;
  byId("file").click();
}

/** Answers the reader's question with what was typed. */
function settle() {
  const field = byId("flow-value", HTMLInputElement);
  return set({ [field.dataset.key ?? ""]: field.value.trim() }, true);
}

/** @param {HTMLButtonElement} pressed */
async function press(pressed) {
  const data = pressed.dataset;
  if (data.download) return download(data.download);
  if (data.sets && "restores" in data) return quietly({ draft: changed(JSON.parse(data.sets)) });
  if (data.sets) return set(JSON.parse(data.sets), pressed.closest("#question") !== null);
  if (data.go) return reach(data.go);
  if (data.side) return quietly({ side: Number(data.side) });
  if (data.addPosition) return addPosition(data.addPosition);
  if (data.file) return chooseFile(data.file);
  if (data.savePinned)
    return save("site.yaml", { ...state, ...state.earlier?.positions[Number(data.savePinned)], side: 0 });
  if (data.removeSurvey)
    return apply("removed", { draft: withoutKeys(state.draft, data.removeSurvey.replace(/file$/, "")) });
  if (data.removeEntry) {
    const side = data.removeEntry.startsWith("positions") ? 0 : state.side;
    return apply("removed", { draft: without(state.draft, data.removeEntry), side });
  }
  if (data.addEntry) {
    await quietly({ draft: changed({ [data.addEntry]: "" }) });
    return goTo(data.addEntry);
  }
  switch (data.do) {
    case "open":
      return chooseFile("");
    case "lengths":
      return chooseFile(freeRun(state.draft));
    case "skip":
      return byId("main").focus();
    case "choose":
      return set(JSON.parse(byId("flow-choice", HTMLSelectElement).value), true);
    case "settle":
      return settle();
    case "migrated":
      return quietly({ earlier: undefined });
    case "remove-gauge":
      return apply("removed", { draft: withoutKeys(state.draft, "flows."), gauge: "" });
    case "restart":
      return apply("restarted", { ...opening(), earlier: undefined, language: state.language, units: state.units });
  }
}

/** @param {number | undefined} point */
function pickPoint(point) {
  if (point === undefined) return;
  ring(point);
  pick(String(point));
}

/** Turns the positions of an earlier release into terms, and keeps them until the user has seen what differed. */
async function migrate() {
  const { positions = [], draft, gauge } = state;
  if (positions.length > 0) {
    /** @type {import("./server.js").Migration} */
    const migration = await (await ask("migrate", { ...state, positions })).json();
    Object.assign(state, { draft: migration.draft, earlier: { draft, gauge, positions } });
  }
  delete state.positions;
}

document.addEventListener("click", (event) => {
  const pressed = event.target instanceof Element && event.target.closest("button");
  if (pressed) busy(() => press(pressed));
  else pickPoint(clicked(event));
});

document.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !(event.target instanceof HTMLInputElement)) return pickPoint(stepped(event));
  if (event.target.id === "flow-value") busy(settle);
  else settled();
});

// A value that has just been typed is judged at once, so that its slider is in place for the next key.
byId("form").addEventListener("focusin", ({ target }) => {
  if (target instanceof HTMLInputElement && target.type === "range") settled();
});

byId("main").addEventListener("scroll", detailsNow, { passive: true });

byId("form").addEventListener("input", ({ target }) => {
  if (!(
    target instanceof HTMLInputElement ||
    target instanceof HTMLSelectElement ||
    target instanceof HTMLTextAreaElement
  ))
    return;
  if (target.id === "paste-bid" && target.value.includes("\n")) busy(() => paste(target.value));
  const slider = target instanceof HTMLInputElement && target.type === "range" ? target : undefined;
  if (!slider && !target.name) return;
  if (ledTo > 0 && byId("main").scrollTop === ledTo && !target.name.startsWith("flows.")) byId("main").scrollTo(0, 0);
  notice("");
  take(state.draft, slider ? slid(slider) : target, slider);
  if (target.name === "name") byId("site-name").textContent = target.value;
  if (target.name === `positions[${state.side}].name`) byId("side-" + state.side).textContent = target.value;
  if (target.matches("select, [type=range], [type=checkbox]")) moving();
  else typing();
});

/** The keys that other fields show. */
const shownElsewhere = ["economics.currency", "profiles", "row_shapes", "flows.unit", "search.thickness"];

document.addEventListener("change", ({ target }) => {
  if (target instanceof HTMLInputElement && target.files?.length) {
    const files = [...target.files];
    target.value = "";
    busy(() => open(files, target.dataset.target ?? ""));
  } else if (target instanceof HTMLSelectElement && (target.id === "language" || target.id === "units")) {
    quietly({ [target.id]: target.value });
  } else if (target instanceof HTMLSelectElement && target.dataset.setsKey) {
    quietly({ draft: changed({ [target.dataset.setsKey]: target.value }) });
  } else if (target instanceof HTMLSelectElement && target.id === "shown") {
    pick(target.value);
  } else if (target instanceof HTMLElement && shownElsewhere.includes(target.id)) {
    redraw();
  }
});

document.addEventListener("dragover", (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.add("dropping");
});

document.addEventListener("dragleave", (event) => {
  if (!event.relatedTarget) document.body.classList.remove("dropping");
});

document.addEventListener("drop", (event) => {
  document.body.classList.remove("dropping");
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length === 0) return;
  event.preventDefault();
  const zone = event.target instanceof Element ? event.target.closest("[data-file]") : null;
  busy(() => open(files, zone?.getAttribute("data-file") ?? ""));
});

await busy(migrate);
await redraw();
if (resumed && !state.earlier)
  notice(
    word("resumed"),
    button(byId("restart").textContent ?? "", () => byId("restart").click()),
  );
if (!state.draft["plant.discharge"]) goTo("plant.discharge");
