// @ts-check
// Keeps the page in step with the state. Every figure and every word comes from the server.
// The first screen follows each change at once. What lies below it follows when the changes pause.
import { ring } from "./chart.js";
import { all, byId, button, fill, notice, word } from "./dom.js";
import { count, follow, goTo, mark, sideOf } from "./form.js";
import { ask, cancel, Refusal, Silence } from "./server.js";
import { recall, remember, withoutFile } from "./store.js";
import { silence } from "./transport.js";

export const { state, resumed } = recall();

/**
 * The rack on show: how the server knows it, the words that tell of it, and whether a site file can name it.
 * All is empty for the verdict's.
 */
export const onShow = { rack: "", told: "", named: false };

// All in ms.
const patience = 200; // how long an answer may take before a slider that has moved on gives it up
const typingPause = 250;
const detailsPause = 1000; // unless they are in sight; work on them holds up a slider's next step
const fishPause = 300; // the same, where the first screen waits for their chart of the fish

const detailParts = /** @type {const} */ (["positions", "front", "ranking", "runs", "river", "notes"]);

let version = 0; // of the state
let answerTimer = 0; // of a request that is yet to be sent
let detailsTimer = 0;
let keepTimer = 0;
let sentAt = -Infinity; // of the answer in hand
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
  for (const greeting of all(document, "[data-unable]", HTMLElement))
    greeting.textContent = greeting.dataset.unable ?? "";
  notice(
    word(silence),
    button(word("retry"), () => {
      notice("");
      redraw();
    }),
  );
}

/**
 * @param {unknown} error
 * @returns {boolean}
 */
function isReplaced(error) {
  return error instanceof DOMException && error.name === "AbortError";
}

function showBusy() {
  const working = jobs > 0 || answerTimer > 0 || detailsTimer > 0;
  if (byId("main").ariaBusy === String(working)) return;
  byId("main").ariaBusy = String(working);
  document.getElementById("working")?.classList.toggle("on", working);
}

/** @returns {import("./server.js").Request} the state, less what only the site file needs */
function request() {
  return { ...state, source: "" };
}

function changed() {
  version++;
  clearTimeout(detailsTimer);
  detailsTimer = 0;
  cancel("details");
  cancel("rack");
  Object.assign(onShow, { rack: "", told: "", named: false });
  byId("details").ariaBusy = "true";
  keepTimer ||= setTimeout(keep);
}

/** Does what a change needs besides its answer, while the server works on that. */
function keep() {
  keepTimer = 0;
  count(state.draft);
  if (!remember(state)) notice(word("notKept"));
}

/** @param {number} delay in ms, which starts anew */
function answerAfter(delay) {
  if (delay <= 0) return answerNow();
  clearTimeout(answerTimer);
  answerTimer = setTimeout(answerNow, delay);
  showBusy();
}

/** A value is being typed, and is judged once the typing pauses. */
export function typing() {
  changed();
  answerAfter(typingPause);
}

/** A slider has moved. A quick answer is awaited, or else a steady hand would never see one. */
export function moving() {
  changed();
  answerAfter(sentAt + patience - performance.now());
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
    const frame = await (await ask("form", request())).json();
    if (asked !== version) return redraw(); // its fields lack what was typed meanwhile
    [document.title, document.documentElement.lang] = [frame.title, state.language];
    fill("header", frame.header, true);
    fill("form", frame.form, true);
    fill("welcome", frame.welcome);
    fill("contents", frame.contents);
    allowDownloads(document.body.dataset.answer === "fresh");
    count(state.draft);
    if (lastGood?.units === state.units) follow(lastGood.result, state.draft);
    answerNow();
    await tellOfMigration();
  });
}

async function tellOfMigration() {
  const { earlier, language, units } = state;
  /** @type {import("./server.js").Migration | undefined} */
  const migration = earlier && (await (await ask("migrate", { ...earlier, language, units })).json());
  fill("migration", migration?.told ?? "");
}

/** @param {string} key of the field to go to, which may be another side's */
export async function reach(key) {
  const side = sideOf(key, state.side);
  if (side !== state.side) {
    state.side = side;
    await redraw();
  }
  goTo(key);
}

/** Clears the answer, which was another site's. */
export function forget() {
  for (const part of ["verdict", "ledger", "fish"]) fill(part, "");
  clearDetails();
  byId("form").scrollTo(0, 0);
  lastGood = undefined;
}

function clearDetails() {
  for (const part of [...detailParts, "on-show", "checks"]) fill(part, "");
  catchUp("");
}

/** @param {string} chart of the fish, if the first screen has waited for the details to bring it */
function catchUp(chart) {
  if (byId("fish").classList.contains("behind")) fill("fish", chart);
  byId("fish").classList.remove("behind");
}

/** @returns {Promise<boolean>} whether what was last entered has an answer */
export async function settled() {
  if (answerTimer) answerNow();
  await answering;
  return document.body.dataset.answer === "fresh";
}

function answerNow() {
  answering = busy(answer);
}

async function answer() {
  clearTimeout(answerTimer);
  answerTimer = 0;
  const [asked, at] = [version, (sentAt = performance.now())];
  try {
    show(await (await ask("answer", request())).json(), asked === version);
  } catch (error) {
    if (isReplaced(error)) return;
    if (!(error instanceof Refusal && error.lost)) {
      setAnswer(false, []);
      throw error;
    }
    Object.assign(state, withoutFile(state, error.lost)); // the server then asks for it by name
    redraw();
  } finally {
    if (sentAt === at) sentAt = -Infinity;
  }
  if (answerTimer && document.activeElement?.matches("[data-moves]")) answerNow();
}

/**
 * @param {import("./server.js").Answer} answer
 * @param {boolean} latest nothing has been entered since it was asked for
 */
function show({ faults, question, river, result }, latest) {
  if (!result && !latest) return;
  const detailsInSight = byId("main").scrollTop > 0 || !lastGood;
  fill("question", question);
  if (result) {
    fill("verdict", result.verdict);
    fill("ledger", result.ledger);
    if (result.fish) fill("fish", result.fish);
    byId("fish").classList.toggle("behind", !result.fish);
  } else if (river || question || !byId("verdict").hasChildNodes()) {
    fill("river", river);
    byId("welcome").classList.toggle("beside", river !== "");
  }
  if (result && latest) {
    follow(result, state.draft);
    lastGood = { result, units: state.units };
    clearTimeout(detailsTimer);
    const pause = result.fish ? detailsPause : fishPause;
    detailsTimer = setTimeout(detailsNow, detailsInSight ? 0 : pause);
  }
  const early = !byId("verdict").hasChildNodes();
  const placed = faults.filter((fault) => !question || fault.key !== "flows.file");
  const links = mark(placed, early, (key) => busy(() => reach(key)));
  setAnswer(result !== null, early && faults.every((fault) => fault.needed && !fault.key.includes("[")) ? [] : links);
}

/** Asks for the details, if they are due and only wait for a pause. */
export function detailsNow() {
  if (!detailsTimer) return Promise.resolve();
  clearTimeout(detailsTimer);
  detailsTimer = 0;
  return busy(async () => {
    /** @type {import("./server.js").Details} */
    const details = await ask("details", request())
      .then((reply) => reply.json())
      .catch((error) => {
        if (!isReplaced(error)) clearDetails(); // they are those of another answer
        throw error;
      });
    for (const part of detailParts) fill(part, details[part]);
    catchUp(details.fish);
    showRack(details, "");
    byId("warning-count").textContent = String(byId("notes").querySelectorAll("li").length || "");
    byId("details").ariaBusy = "false";
  });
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
  allowDownloads(fresh);
  for (const each of all(document, ".result", HTMLElement)) each.inert = stale;
}

/** @param {boolean} allowed */
function allowDownloads(allowed) {
  for (const each of all(document, "[data-needs-answer]", HTMLButtonElement)) each.disabled = !allowed;
}

/**
 * @param {import("./server.js").ShownRack} shown
 * @param {string} rack as it was asked for
 */
function showRack(shown, rack) {
  fill("on-show", shown.rack, true);
  fill("checks", shown.checks);
  ring(shown.point);
  Object.assign(onShow, { rack: shown.other && rack, told: shown.other, named: shown.named });
}

/** @param {string} rack a point's number, or a value of the list of racks */
export async function pick(rack) {
  if (byId("details").ariaBusy === "true") return; // the number is that of another answer's chart
  await busy(async () => showRack(await (await ask("rack", { ...request(), rack })).json(), rack));
}
