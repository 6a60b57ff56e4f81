// @ts-check
// Keeps what was entered. Each tab has its own state; a new tab takes up the last one for the same
// site. Files of data are too large for that storage, so they lie in a database under their hashes.

/**
 * @typedef {Record<string, string>} Draft the text of each stated key of the site file
 * @typedef {{name: string, draft: Draft, gauge: string}} Pinned a position as the release dcc3203 saved it
 *
 * @typedef {object} State
 * @property {Draft} draft
 * @property {string} source the site file that the draft was taken from
 * @property {string} gauge the hash of the gauge file
 * @property {Record<string, string>} surveys those of the files of fish lengths, by their names
 * @property {number} side 0 for the site's own terms, or the number of the position in view
 * @property {string} language
 * @property {string} units
 * @property {Pinned[]} [positions] until they are migrated
 * @property {{draft: Draft, gauge: string, positions: Pinned[]}} [earlier] the same, until the user has seen them
 *
 * @typedef {{state: State, voice: string, at: number}} Saved
 */

const prefix = "fishrack:";
const key = prefix + document.body.dataset.site;
const mostSites = 8;
const mostSpareFiles = 4;

/** The browser's language, if the page greets in it. It holds where the server names none. */
const preferred =
  navigator.languages
    .map((tag) => tag.split("-")[0])
    .find((code) => document.querySelector(`#welcome > [lang="${CSS.escape(code)}"]`)) ?? "en";

/** @returns {State} what the server was started with */
export function opening() {
  const state = JSON.parse(document.body.dataset.opening ?? "");
  return { surveys: {}, ...state, language: state.language || preferred };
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
  const state = { ...opening(), ...saved.state, ...(saved.voice === voice ? {} : { language, units }) };
  return { state, resumed: !own && JSON.stringify(state.draft) !== JSON.stringify(opening().draft) };
}

/**
 * @param {State} state
 * @param {string} hash of a file that is lost
 * @returns {Partial<State>}
 */
export function withoutFile({ gauge, surveys }, hash) {
  return {
    gauge: gauge === hash ? "" : gauge,
    surveys: Object.fromEntries(Object.entries(surveys).filter(([, other]) => other !== hash)),
  };
}

/**
 * @param {State} state of this release or an earlier one
 * @returns {string[]} the hashes of the files that it needs
 */
function filesOf({ gauge, surveys, positions, earlier }) {
  const pinned = positions ?? earlier?.positions ?? [];
  return [gauge, ...Object.values(surveys ?? {}), ...pinned.map((position) => position.gauge)];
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
async function files() {
  // The names are those that browsers already hold their gauge files under.
  const request = indexedDB.open("fishrack", 1);
  request.onupgradeneeded = () =>
    request.result.createObjectStore("gauges", { keyPath: "hash" }).createIndex("at", "at");
  const database = await outcome(request);
  const store = database.transaction("gauges", "readwrite").objectStore("gauges");
  database.close(); // once the transaction is over
  return store;
}

/**
 * Keeps a file, and lets go of the oldest sites and of the files that none of the rest needs.
 * @param {string} hash
 * @param {ArrayBuffer} content
 */
export async function keepFile(hash, content) {
  const sites = Object.keys(localStorage)
    .filter((name) => name.startsWith(prefix))
    .map((name) => ({ name, saved: read(() => localStorage, name) }))
    .sort((a, b) => (b.saved?.at ?? 0) - (a.saved?.at ?? 0));
  for (const { name } of sites.splice(mostSites)) localStorage.removeItem(name);
  const needed = sites.flatMap(({ saved }) => (saved ? filesOf(saved.state) : []));
  const store = await files();
  await outcome(store.put({ hash, content, at: Date.now() }));
  const spare = (await outcome(store.index("at").getAllKeys())).filter((other) => !needed.includes(String(other)));
  for (const other of spare.slice(0, -mostSpareFiles)) store.delete(other);
}

/**
 * @param {string} hash
 * @returns {Promise<ArrayBuffer | undefined>}
 */
export async function keptFile(hash) {
  return (await outcome((await files()).get(hash)))?.content;
}
