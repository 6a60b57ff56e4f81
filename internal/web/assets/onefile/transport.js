// @ts-check
// Carries a request to the server in a worker, in place of ../transport.js. The worker does one thing at
// a time and hears nothing meanwhile, so requests wait here, where they can still be withdrawn.

/**
 * @typedef {{address: string, body: ArrayBuffer, resolve: (r: Response) => void, reject: (why: unknown) => void}} Job
 * @typedef {{status: number, type: string, content: Uint8Array<ArrayBuffer>}} Reply
 */

export const silence = "halted";

/** How long work that nobody wants may hold up the rest, in ms. A new worker has none of the caches. */
const grace = 1500;

/** @type {Job[]} */
const waiting = [];
/** @type {Job | undefined} */
let inHand;
/** @type {Worker | undefined} */
let worker;

const source = (/** @type {string} */ id) => document.getElementById(id)?.textContent ?? "";
const script = URL.createObjectURL(new Blob([source("worker")], { type: "text/javascript" }));
const program = compile();

/** @returns {Promise<WebAssembly.Module>} */
async function compile() {
  const packed = await fetch("data:application/gzip;base64," + source("program"));
  document.getElementById("program")?.remove();
  const plain = packed.body?.pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compileStreaming(new Response(plain, { headers: { "Content-Type": "application/wasm" } }));
}

/**
 * @param {WebAssembly.Module} compiled
 * @returns {Worker}
 */
function start(compiled) {
  const fresh = new Worker(script);
  fresh.postMessage(compiled);
  fresh.onmessage = (/** @type {MessageEvent<Reply>} */ { data: { status, type, content } }) => {
    inHand?.resolve(new Response(content, { status, headers: { "Content-Type": type } }));
    inHand = undefined;
    next(compiled);
  };
  fresh.onerror = (event) => {
    event.preventDefault();
    abandon(compiled);
  };
  return fresh;
}

/** @param {WebAssembly.Module} compiled */
function abandon(compiled) {
  if (worker) Object.assign(worker, { onmessage: null, onerror: null }).terminate();
  inHand?.reject(new Error("the worker has stopped"));
  worker = inHand = undefined;
  next(compiled);
}

/** @param {WebAssembly.Module} compiled */
function next(compiled) {
  if (inHand) return;
  inHand = waiting.shift();
  if (!inHand) return;
  worker ??= start(compiled);
  worker.postMessage({ address: inHand.address, body: inHand.body }, [inHand.body]);
}

/**
 * @param {string} address
 * @param {Blob | ArrayBuffer | string} content
 * @param {AbortSignal} [signal]
 * @returns {Promise<Response>}
 */
export async function carry(address, content, signal) {
  const compiled = await program;
  const body =
    typeof content === "string" ? new TextEncoder().encode(content).buffer : await new Blob([content]).arrayBuffer();
  signal?.throwIfAborted();
  return new Promise((resolve, reject) => {
    const job = { address, body, resolve, reject };
    signal?.addEventListener("abort", () => {
      reject(signal.reason);
      if (waiting.includes(job)) waiting.splice(waiting.indexOf(job), 1);
      else if (inHand === job) setTimeout(() => inHand === job && abandon(compiled), grace);
    });
    waiting.push(job);
    next(compiled);
  });
}
