// The script of a page that holds its own data.

import { byId } from "./dom.js";
import { mountAlone } from "./mount.js";

/** @param {string} base64 gzipped JSON, in the alphabet for URLs */
function unpack(base64) {
  const binary = atob(base64.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

const saved = mountAlone();
try {
  await saved.show(await unpack(byId("data").textContent ?? ""));
  document.body.classList.add("ready");
} catch (error) {
  byId("status").textContent = `This page is damaged, or the browser is too old for it (${error}).`;
  throw error;
}
