// What the user is at work on, and its form in a link.

/**
 * @typedef {object} Work
 * @property {string} name of the file, whose extension gives the language
 * @property {string} text
 * @property {string} stdin
 * @property {boolean} optimise
 * @property {string} backEnd
 */

/** A short link can hold a great deal, so unpacking stops at this many characters. */
const LARGEST_WORK = 8 << 20;

/**
 * Takes only what a Work has, since anybody may have written a link.
 * @param {any} value
 * @returns {Work}
 */
export function workOf({ name, text, stdin = "", optimise = true, backEnd = "llvm" }) {
  if (![name, text, stdin, backEnd].every((field) => typeof field === "string")) throw new TypeError("it holds no program");
  return { name, text: text.replace(/\r\n?/g, "\n"), stdin, optimise: Boolean(optimise), backEnd };
}

/**
 * @param {Work} work
 * @returns {Promise<string>} deflated JSON, in the base64 for URLs
 */
export async function pack(work) {
  const stream = new Blob([JSON.stringify(work)]).stream().pipeThrough(new CompressionStream("deflate"));
  const binary = Array.from(new Uint8Array(await new Response(stream).arrayBuffer()), (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** @param {string} packed */
export async function unpack(packed) {
  const bytes = Uint8Array.from(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(new TextDecoderStream()).getReader();
  let json = "";
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    if ((json += piece.value).length > LARGEST_WORK) throw new RangeError("its program is too large");
  }
  return workOf(JSON.parse(json));
}
