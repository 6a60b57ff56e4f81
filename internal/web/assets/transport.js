// @ts-check
// Carries a request to `optimise serve`. In the form that is one file, onefile/transport.js takes its place.

/** The name of the words that tell of a request with no reply. */
export const silence = "offline";

/**
 * @param {string} address
 * @param {Blob | ArrayBuffer | string} body
 * @param {AbortSignal} [signal]
 * @returns {Promise<Response>}
 */
export function carry(address, body, signal) {
  return fetch(address, { method: "POST", body, signal });
}
