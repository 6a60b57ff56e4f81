// @ts-check
// Talks to the server. The types are those of its Go files.
import { keptGauge } from "./store.js";
import { carry } from "./transport.js";

/**
 * @typedef {import("./store.js").State} State
 * @typedef {import("./store.js").Draft} Draft
 * @typedef {{title: string, header: string, form: string, welcome: string}} Frame
 * @typedef {{key: string, name: string, text: string, needed: boolean}} Fault
 * @typedef {{key: string, min: number, max: number, step: number, value: number, open: boolean, monthly: boolean}} Slider
 * @typedef {{rack: string, checks: string, point: number}} ShownRack
 * @typedef {ShownRack & {verdict: string, front: string, ranking: string, notes: string, sliders: Slider[], in_force: Draft}} Result
 * @typedef {{faults: Fault[], question: string, river: string, result: Result | null}} Answer
 * @typedef {{draft?: Draft, source?: string, gauge?: string}} Taken
 */

/** What the server would not do, in its words. */
export class Refusal extends Error {
  /** @param {{error: string, gauge?: string}} body */
  constructor(body) {
    super(body.error);
    /** The hash of a gauge file that it lacks. */
    this.gauge = body.gauge;
  }
}

/** The server did not answer. */
export class Silence extends Error {}

const tab = crypto.getRandomValues(new Uint32Array(4)).join("-"); // a plain http host has no randomUUID
let serial = 0;

/** @type {Map<string, AbortController>} */
const inHand = new Map();

/** @param {string} route whose request is no longer wanted */
export function cancel(route) {
  inHand.get(route)?.abort();
}

/**
 * @param {string} address
 * @param {Blob | ArrayBuffer | string} body
 * @param {AbortSignal} [signal]
 * @returns {Promise<Response>}
 */
async function post(address, body, signal) {
  const response = await carry(address, body, signal).catch((error) => {
    throw signal?.aborted ? error : new Silence();
  });
  if (!response.ok) throw new Refusal(await response.json());
  return response;
}

/**
 * @param {string} name
 * @param {Blob | ArrayBuffer} content
 * @returns {Promise<Taken>}
 */
export async function upload(name, content) {
  return (await post("/file?name=" + encodeURIComponent(name), content)).json();
}

/**
 * Sends the state, in place of the last request on the same route. A server that has been
 * restarted, or has let a gauge file go, gets the file again.
 * @param {string} route
 * @param {State & {rack?: string}} state
 * @returns {Promise<Response>}
 */
export async function ask(route, state) {
  cancel(route);
  const controller = new AbortController();
  inHand.set(route, controller);
  const body = JSON.stringify({ ...state, tab, serial: ++serial });
  for (const sent = new Set(); ;) {
    try {
      return await post("/" + route, body, controller.signal);
    } catch (error) {
      const hash = error instanceof Refusal ? error.gauge : undefined;
      const content = hash && !sent.has(hash) && await keptGauge(hash).catch(() => undefined);
      if (!content) throw error;
      sent.add(hash);
      await upload("", content);
    }
  }
}
