// @ts-check
// Talks to the server. The types are those of its Go files.
import { keptFile } from "./store.js";
import { carry } from "./transport.js";

/**
 * @typedef {import("./store.js").State} State
 * @typedef {import("./store.js").Draft} Draft
 * @typedef {Partial<State> & {rack?: string, bid?: string}} Request
 * @typedef {{title: string, header: string, form: string, welcome: string, contents: string}} Frame
 * @typedef {{key: string, name: string, text: string, needed: boolean}} Fault
 * @typedef {{key: string, min: number, max: number, step: number, value: number,
 *   open: boolean, monthly: boolean}} Slider
 * @typedef {{verdict: string, ledger: string, fish: string, sliders: Slider[], in_force: Draft, prices: Draft}} Result
 * @typedef {{faults: Fault[], question: string, river: string, result: Result | null}} Answer
 * @typedef {{rack: string, checks: string, point: number, other: string, named: boolean}} ShownRack
 * @typedef {ShownRack & {fish: string, positions: string, runs: string, front: string,
 *   ranking: string, river: string, notes: string}} Details
 * @typedef {{draft?: Draft, source?: string, hash?: string, survey?: boolean}} Taken
 * @typedef {{draft: Draft, entry: string}} Pasted
 * @typedef {{draft: Draft, told: string}} Migration
 */

/** What the server would not do, in its words. */
export class Refusal extends Error {
  /** @param {{error: string, lost?: string}} body */
  constructor(body) {
    super(body.error);
    /** The hash of a file that it lacks. */
    this.lost = body.lost;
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
 * restarted, or has let a file go, gets the file again.
 * @param {string} route
 * @param {Request} state
 * @returns {Promise<Response>}
 */
export async function ask(route, state) {
  cancel(route);
  const controller = new AbortController();
  inHand.set(route, controller);
  const body = JSON.stringify({ ...state, earlier: undefined, tab, serial: ++serial });
  for (const sent = new Set(); ;) {
    try {
      return await post("/" + route, body, controller.signal);
    } catch (error) {
      const hash = error instanceof Refusal ? error.lost : undefined;
      const content = hash && !sent.has(hash) && (await keptFile(hash).catch(() => undefined));
      if (!content) throw error;
      sent.add(hash);
      await upload("", content);
    }
  }
}
