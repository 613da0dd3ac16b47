// The compiler, as WebAssembly in workers. Nothing can interrupt Go there, so a request that goes
// wrong or is not wanted any more costs its worker, and the page never waits for one.

import { decompress } from "fzstd";

/** @import { Answers } from "./answers.js" */

/** @typedef {{answer?: string, crash?: string}} Reply */

/** How long one request may take. */
const TIME_LIMIT_SECONDS = 30;

/** What a request fails with when the compiler finds fault with it. */
export class Refused extends Error {}

/** What it fails with when its worker crashes, or takes too long. */
export class Stopped extends Error {}

/** What it fails with when nobody wants its answer. */
export class Abandoned extends Error {}

/**
 * Fetches the module. The page decompresses it itself, since a host may not compress at all, and gzip would not fit the budget.
 * @param {string} url
 * @param {(bytes: number) => void} onProgress
 */
export async function download(url, onProgress) {
  const response = await fetch(url);
  if (!response.ok || !response.body) throw new Error(`${url}: ${response.status} ${response.statusText}`);
  const pieces = [];
  const reader = response.body.getReader();
  for (let bytes = 0, piece; (piece = (await reader.read()).value); onProgress((bytes += piece.length))) pieces.push(piece);
  const file = new Uint8Array(await new Blob(pieces).arrayBuffer());
  const isPlain = file[0] === 0; // a module starts with \0asm: the host gave a Content-Encoding, which the browser undid
  return WebAssembly.compile(/** @type {BufferSource} */ (isPlain ? file : decompress(file)));
}

/** One worker, which answers in turn, and is replaced when it cannot. */
export class Compiler {
  /** @type {{resolve: (answer: string) => void, reject: (error: Error) => void}[]} */
  #waiting = [];
  /** @type {Promise<unknown>} Settles when every request so far is over, however it ended. */
  finished = Promise.resolve();
  #timer = 0;
  /** @type {Worker | undefined} */
  #worker;
  #script;
  #module;

  /**
   * @param {string} script the address of worker.js
   * @param {WebAssembly.Module} module
   */
  constructor(script, module) {
    this.#script = script;
    this.#module = module;
  }

  /**
   * @template {keyof Answers} Method
   * @param {Method} method
   * @param {object} request
   * @returns {Promise<Answers[Method]>}
   */
  async ask(method, request) {
    this.#worker ??= this.#start();
    this.#worker.postMessage({ method, request: JSON.stringify(request) });
    const answer = new Promise((resolve, reject) => this.#waiting.push({ resolve, reject }));
    this.finished = answer.catch(() => {});
    if (this.#waiting.length === 1) this.#restartClock();
    const { value, error } = JSON.parse(await answer);
    if (error) throw new Refused(error);
    return value;
  }

  /** Gives up every request that has no answer yet. */
  abandon() {
    if (this.#waiting.length > 0) this.#stop(new Abandoned());
  }

  #start() {
    const worker = new Worker(this.#script);
    worker.postMessage(this.#module);
    worker.onerror = (event) => this.#stop(new Stopped(`The compiler stopped: ${event.message ?? "its worker did not load"}`));
    worker.onmessage = (/** @type {MessageEvent<Reply>} */ { data }) => {
      if (data.answer === undefined) return this.#stop(new Stopped(data.crash));
      this.#waiting.shift()?.resolve(data.answer);
      this.#restartClock();
    };
    return worker;
  }

  /** Gives the oldest request its time. */
  #restartClock() {
    clearTimeout(this.#timer);
    if (this.#waiting.length === 0) return;
    this.#timer = window.setTimeout(() => this.#stop(new Stopped(`It was stopped after ${TIME_LIMIT_SECONDS} seconds.`)), 1000 * TIME_LIMIT_SECONDS);
  }

  /** @param {Error} why */
  #stop(why) {
    clearTimeout(this.#timer);
    if (this.#worker) this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const { reject } of this.#waiting.splice(0)) reject(why);
  }
}
