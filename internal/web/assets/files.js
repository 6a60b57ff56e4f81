// @ts-check
// What a file that is dropped in does to the state.
import { upload } from "./server.js";
import { keepFile } from "./store.js";

/**
 * @typedef {import("./store.js").State} State
 * @typedef {import("./store.js").Draft} Draft
 * @typedef {{name: string, hash: string}} DataFile
 */

const gaugeKey = "flows.file";

/**
 * @param {Draft} draft
 * @param {string} prefix
 * @returns {Draft} without the keys that start so
 */
export function withoutKeys(draft, prefix) {
  return Object.fromEntries(Object.entries(draft).filter(([key]) => !key.startsWith(prefix)));
}

/**
 * @param {string | undefined} path as a site file gives it
 * @returns {string | undefined} its last part, which is all that a browser tells of a file
 */
function lastPart(path) {
  return path?.split(/[\\/]/).pop();
}

/**
 * Settings for the reader belong to one file: that which is awaited, or of the same name.
 * @param {State} state
 * @param {DataFile} file
 * @returns {State}
 */
function withGauge(state, { name, hash }) {
  const named = state.draft[gaugeKey] && (!state.gauge || state.draft[gaugeKey] === name);
  const kept = named ? state.draft : withoutKeys(state.draft, "flows.");
  return { ...state, draft: { ...kept, [gaugeKey]: name }, gauge: hash };
}

/**
 * @param {State} state
 * @param {DataFile} file
 * @param {string[]} keys of the runs' files that it is for
 * @returns {State}
 */
function withSurvey(state, { name, hash }, keys) {
  let draft = state.draft;
  for (const key of keys) {
    const kept = lastPart(draft[key]) === name ? draft : withoutKeys(draft, key.replace(/file$/, ""));
    const species = key.replace(/lengths\.file$/, "species");
    draft = {
      ...kept,
      [key]: name,
      [species]: draft[species] || (draft["fish.species"] ?? "").split("\n")[0].replace("[]", "") || "silver-eel",
    };
  }
  return { ...state, draft, surveys: { ...state.surveys, [name]: hash } };
}

/**
 * @param {Draft} draft
 * @returns {string} the key for the file of the first run that has no lengths, or else of one more run
 */
export function freeRun(draft) {
  for (let number = 1; ; number++) {
    const lengths = `fish.runs[${number}].lengths.`;
    if (!Object.entries(draft).some(([key, text]) => text && key.startsWith(lengths))) return lengths + "file";
  }
}

/**
 * @param {State} state
 * @param {File[]} files a site file, files of data, or both
 * @param {string} target the key that they were given for, or empty for the page as a whole
 * @returns {Promise<{next: State, told: "siteTaken" | "gaugeTaken" | "surveyTaken"}>}
 */
export async function taking(state, files, target) {
  const taken = [];
  for (const file of files) taken.push({ file, ...(await upload(file.name, file)) });
  const site = taken.findLast((each) => each.draft);
  let next = state;
  if (site?.draft) {
    const { draft, source = "" } = site;
    const voice = { language: draft["report.language"] ?? state.language, units: draft["report.units"] ?? state.units };
    next = { ...state, ...voice, draft, source, gauge: "", surveys: {}, side: 0 };
  }
  let lengths = false;
  for (const { file, hash, survey } of taken) {
    if (!hash) continue;
    await keepFile(hash, await file.arrayBuffer()).catch(() => undefined); // a reload then asks for it
    const { draft } = next;
    let keys = Object.keys(draft).filter((key) => key.endsWith(".file") && lastPart(draft[key]) === file.name);
    if (target && !site) keys = [target];
    if (keys.length === 0) keys = [survey ? freeRun(draft) : gaugeKey];
    lengths = !keys.includes(gaugeKey);
    next = lengths ? withSurvey(next, { name: file.name, hash }, keys) : withGauge(next, { name: file.name, hash });
  }
  return { next, told: site ? "siteTaken" : lengths ? "surveyTaken" : "gaugeTaken" };
}
