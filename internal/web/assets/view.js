// @ts-check
// Keeps the page in step with the state. Every figure and every word comes from the server.
import { ring } from "./chart.js";
import { all, byId, button, fill, notice, word } from "./dom.js";
import { count, follow, mark } from "./form.js";
import { ask, cancel, Refusal, Silence } from "./server.js";
import { recall, remember } from "./store.js";
import { silence } from "./transport.js";

export const { state, resumed } = recall();

/** How long an answer may take, in ms, before a slider that has moved on gives it up. */
const patience = 200;

let version = 0; // of the state
let waiting = 0; // the timer of a request that is yet to be sent
let sentAt = -Infinity; // of the request in hand
let jobs = 0;
let answering = Promise.resolve();

/** @type {{result: import("./server.js").Result, units: string} | undefined} */
let lastGood;

/**
 * Shows that work is in hand, and says why it failed, unless it was replaced.
 * @param {() => Promise<void>} work
 */
export async function busy(work) {
  jobs++;
  showBusy();
  try {
    await work();
  } catch (error) {
    if (error instanceof Refusal) notice(error.message);
    else if (error instanceof Silence) tellOfSilence();
    else if (!isReplaced(error)) throw error;
  } finally {
    jobs--;
    showBusy();
  }
}

function tellOfSilence() {
  for (const greeting of all(document, "[data-unable]", HTMLElement)) greeting.textContent = greeting.dataset.unable ?? "";
  notice(word(silence), button(word("retry"), () => { notice(""); redraw(); }));
}

/**
 * @param {unknown} error
 * @returns {boolean}
 */
function isReplaced(error) {
  return error instanceof DOMException && error.name === "AbortError";
}

function showBusy() {
  const working = jobs > 0 || waiting > 0;
  byId("main").ariaBusy = String(working);
  document.getElementById("working")?.classList.toggle("on", working);
}

function changed() {
  version++;
  cancel("rack");
  count(state.draft);
  if (!remember(state)) notice(word("notKept"));
}

/** @param {number} delay in ms, which starts anew */
function answerAfter(delay) {
  clearTimeout(waiting);
  waiting = setTimeout(answerNow, delay);
  showBusy();
}

/** A value is being typed, and is judged once the typing pauses. */
export function typing() {
  changed();
  answerAfter(250);
}

/** A slider has moved. A quick answer is awaited, or else a steady hand would never see one. */
export function moving() {
  changed();
  answerAfter(Math.max(0, sentAt + patience - performance.now()));
}

/**
 * The state has changed from outside the fields, so all is drawn anew.
 * @returns {Promise<void>}
 */
export function redraw() {
  changed();
  const asked = version;
  return busy(async () => {
    /** @type {import("./server.js").Frame} */
    const frame = await (await ask("form", state)).json();
    if (asked !== version) return redraw(); // its fields lack what was typed meanwhile
    [document.title, document.documentElement.lang] = [frame.title, state.language];
    fill("header", frame.header, true);
    fill("form", frame.form, true);
    fill("welcome", frame.welcome);
    count(state.draft);
    if (lastGood?.units === state.units) follow(lastGood.result);
    answerNow();
    showPositions();
  });
}

/** Clears the answer, which was another site's. */
export function forget() {
  for (const part of ["verdict", "front", "rack", "ranking", "checks", "river", "notes"]) fill(part, "");
  lastGood = undefined;
}

/** @returns {Promise<boolean>} whether what was last entered has an answer */
export async function settled() {
  if (waiting) answerNow();
  await answering;
  return document.body.dataset.answer === "fresh";
}

function answerNow() {
  answering = busy(answer);
}

async function answer() {
  clearTimeout(waiting);
  waiting = 0;
  const [asked, at] = [version, sentAt = performance.now()];
  try {
    show(await (await ask("answer", { ...state, source: "", positions: [] })).json(), asked === version);
  } catch (error) {
    if (isReplaced(error)) return;
    if (!(error instanceof Refusal && error.gauge)) {
      setAnswer(false, []);
      throw error;
    }
    state.gauge = ""; // the server then asks for it by name
    redraw();
  } finally {
    if (sentAt === at) sentAt = -Infinity;
  }
  if (waiting && document.activeElement?.matches("[data-moves]")) answerAfter(0);
}

/**
 * @param {import("./server.js").Answer} answer
 * @param {boolean} latest nothing has been entered since it was asked for
 */
function show({ faults, question, river, result }, latest) {
  if (!result && !latest) return;
  fill("question", question);
  if (river || result || question || !byId("verdict").hasChildNodes()) fill("river", river);
  byId("welcome").classList.toggle("beside", river !== "");
  if (result) {
    for (const part of /** @type {const} */ (["verdict", "front", "ranking", "notes"])) fill(part, result[part]);
    showRack(result);
  }
  if (result && latest) {
    follow(result);
    lastGood = { result, units: state.units };
  }
  const early = !byId("verdict").hasChildNodes();
  const links = mark(faults.filter((fault) => !question || fault.key !== "flows.file"), early);
  setAnswer(result !== null, early && faults.every((fault) => fault.needed && !fault.key.includes("[")) ? [] : links);
}

/**
 * @param {boolean} fresh
 * @param {HTMLElement[]} links to what must be mended
 */
function setAnswer(fresh, links) {
  const stale = !fresh && byId("verdict").hasChildNodes();
  if (fresh && document.body.dataset.answer === "fresh") return;
  document.body.dataset.answer = fresh ? "fresh" : stale ? "stale" : "none";
  const lead = Object.assign(document.createElement("b"), { textContent: word("stale") });
  byId("status").replaceChildren(...(stale ? [lead] : []), ...(links.length ? [word("mend"), ...links] : []));
  for (const each of all(document, "[data-needs-answer]", HTMLButtonElement)) each.disabled = !fresh;
  for (const each of all(document, ".result", HTMLElement)) each.inert = stale;
}

/** @param {import("./server.js").ShownRack} shown */
function showRack(shown) {
  fill("rack", shown.rack, true);
  fill("checks", shown.checks);
  ring(shown.point);
}

/** @param {string} rack a point's number, or a value of the list of racks */
export function pick(rack) {
  return busy(async () => showRack(await (await ask("rack", { ...state, source: "", positions: [], rack })).json()));
}

export function showPositions() {
  if (!remember(state)) notice(word("notKept"));
  byId("main").classList.toggle("with-positions", state.positions.length > 0);
  return busy(async () => fill("positions", await (await ask("positions", state)).json()));
}
