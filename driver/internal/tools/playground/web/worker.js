// The worker in which one copy of the compiler runs. Its first message is the WebAssembly module,
// and each later one a request for playground.Answer. The build puts Go's wasm_exec.js in front of it.

/** @import { Reply } from "./compiler.js" */

/**
 * @typedef {object} Host What wasm_exec.js and wasm/main.go add to the global object.
 * @property {new () => {importObject: WebAssembly.Imports, run: (instance: WebAssembly.Instance) => Promise<void>}} Go
 * @property {(method: string, request: string) => string | undefined} answer which gives nothing if Go ended
 */
const host = /** @type {Host} */ (/** @type {unknown} */ (globalThis));

/** @param {WebAssembly.Module} module */
async function start(module) {
  const go = new host.Go();
  void go.run(await WebAssembly.instantiate(module, go.importObject));
}

/**
 * @param {{method: string, request: string}} message
 * @returns {Promise<Reply>}
 */
async function reply({ method, request }) {
  try {
    await started;
    const answer = host.answer(method, request);
    return answer === undefined ? { crash: "The compiler ran out of memory." } : { answer };
  } catch (error) {
    const isTooDeep = /call stack|recursion/.test(String(error)); // each browser has its own words, and its own class
    return { crash: isTooDeep ? "The program is nested too deeply for the browser's stack. Split it up, and name the parts." : `The compiler stopped: ${error}` };
  }
}

/** @type {Promise<void> | undefined} */
let started;

onmessage = async ({ data }) => {
  if (started) postMessage(await reply(data));
  else started = start(data);
};
