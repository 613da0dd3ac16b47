// The script of the page that albsc explore --watch serves.

import { mountAlone } from "./mount.js";

const watched = mountAlone();
const stream = new EventSource("news");
let shownVersion = "";

/**
 * A question that gets no answer stays open: news of a later version is on its way, or of albsc's end.
 * @param {string} version
 * @returns {import("./data.js").Supplier}
 */
const detailsOf = (version) => async (index) => {
  const response = await fetch(`detail?version=${version}&pass=${index}`).catch(() => undefined);
  if (response && !response.ok) throw new Error(response.statusText);
  return response?.status === 200 ? response.json() : new Promise(() => {});
};

stream.addEventListener("message", async (event) => {
  const { version, outline, complaint = "" } = JSON.parse(event.data);
  const shown = outline && version !== shownVersion && watched.show(outline, detailsOf(version));
  shownVersion = version;
  watched.complain(complaint);
  await shown;
  document.body.classList.add("ready");
});
stream.addEventListener("error", () => watched.complain("albsc has stopped, so this page is not following the file."));
