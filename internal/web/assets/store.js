// @ts-check
// Keeps what was entered. Each tab has its own state; a new tab takes up the last one for the same
// site. Gauge files are too large for that storage, so they lie in a database under their hashes.

/**
 * @typedef {Record<string, string>} Draft the text of each stated key of the site file
 * @typedef {{draft: Draft, gauge: string}} Terms
 * @typedef {Terms & {name: string}} Position
 * @typedef {Terms & {source: string, positions: Position[], language: string, units: string}} State
 * @typedef {{state: State, voice: string, at: number}} Saved
 */

const prefix = "fishrack:";
const key = prefix + document.body.dataset.site;
const mostSites = 8;
const mostSpareGauges = 4;

/** The browser's language, if the page greets in it. It holds where the server names none. */
const preferred = navigator.languages.map((tag) => tag.split("-")[0])
  .find((code) => document.querySelector(`#welcome > [lang="${CSS.escape(code)}"]`)) ?? "en";

/** @returns {State} what the server was started with */
export function opening() {
  const state = JSON.parse(document.body.dataset.opening ?? "");
  return { ...state, language: state.language || preferred, positions: [] };
}

const { language, units } = opening();
const voice = language + units;

/**
 * @param {() => Storage} storage which may be forbidden
 * @param {string} name
 * @returns {Saved | null}
 */
function read(storage, name) {
  try {
    return JSON.parse(storage().getItem(name) ?? "null");
  } catch {
    return null;
  }
}

/** @returns {{state: State, resumed: boolean}} resumed if the state is another tab's */
export function recall() {
  const own = read(() => sessionStorage, key);
  const saved = own ?? read(() => localStorage, key);
  if (!saved) return { state: opening(), resumed: false };
  // A server started with another --lang or --units has the last word.
  const state = saved.voice === voice ? saved.state : { ...saved.state, language, units };
  return { state, resumed: !own && (state.positions.length > 0 || JSON.stringify(state.draft) !== JSON.stringify(opening().draft)) };
}

/**
 * @param {State} state
 * @returns {boolean} whether a reload will find it
 */
export function remember(state) {
  const text = JSON.stringify({ state, voice, at: Date.now() });
  try {
    sessionStorage.setItem(key, text);
    localStorage.setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function outcome(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** @returns {Promise<IDBObjectStore>} of {hash: string, content: ArrayBuffer, at: number} */
async function gauges() {
  const request = indexedDB.open("fishrack", 1);
  request.onupgradeneeded = () => request.result.createObjectStore("gauges", { keyPath: "hash" }).createIndex("at", "at");
  const database = await outcome(request);
  const store = database.transaction("gauges", "readwrite").objectStore("gauges");
  database.close(); // once the transaction is over
  return store;
}

/**
 * Keeps a gauge file, and lets go of the oldest sites and of the files that none of the rest needs.
 * @param {string} hash
 * @param {ArrayBuffer} content
 */
export async function keepGauge(hash, content) {
  const sites = Object.keys(localStorage).filter((name) => name.startsWith(prefix))
    .map((name) => ({ name, saved: read(() => localStorage, name) }))
    .sort((a, b) => (b.saved?.at ?? 0) - (a.saved?.at ?? 0));
  for (const { name } of sites.splice(mostSites)) localStorage.removeItem(name);
  const needed = sites.flatMap(({ saved }) => saved ? [saved.state, ...saved.state.positions] : []).map((terms) => terms.gauge);
  const store = await gauges();
  await outcome(store.put({ hash, content, at: Date.now() }));
  const spare = (await outcome(store.index("at").getAllKeys())).filter((other) => !needed.includes(String(other)));
  for (const other of spare.slice(0, -mostSpareGauges)) store.delete(other);
}

/**
 * @param {string} hash
 * @returns {Promise<ArrayBuffer | undefined>}
 */
export async function keptGauge(hash) {
  return (await outcome((await gauges()).get(hash)))?.content;
}
