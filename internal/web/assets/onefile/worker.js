// @ts-nocheck Go's wasm_exec.js goes before this script, and defines Go.
// Runs the server in a worker. The first message is the compiled program, and each later one a request.

/** @type {Promise<(address: string, body: Uint8Array, done: Function) => void>} */
const started = new Promise((resolve) => {
  globalThis.serve = resolve;
});

onmessage = async ({ data: program }) => {
  onmessage = async ({ data: { address, body } }) => {
    const answer = await started;
    answer(address, new Uint8Array(body), (status, type, content) =>
      postMessage({ status, type, content }, [content.buffer]),
    );
  };
  try {
    const go = new Go();
    await go.run(await WebAssembly.instantiate(program, go.importObject));
  } finally {
    reportError(new Error("the program has ended")); // the page then starts another
  }
};
