// The page's address holds the whole state: the explorer's view, and then work=PACKED.
//
// Each entry of the history also names its draft. So Back goes to an earlier view of the text as it
// is, and undoes no typing; while a link, which names no draft, shows the text that it holds.

import { Draft } from "./drafts.js";
import { pack, unpack } from "./work.js";

/** @import { Work } from "./work.js" */

/** @typedef {{key: string, time: number}} Stamp Which draft an entry is of, and when that was edited. */

/** @param {Draft} [current] */
export async function readAddress(current) {
  const [, view, packed] = /^#?(.*?)(?:[?&]work=(.*))?$/s.exec(location.hash) ?? [];
  /** @type {Stamp | null} */
  const stamp = history.state;
  const kept = stamp && (stamp.key === current?.key ? current : Draft.load(stamp.key));
  if (kept && kept.time >= stamp.time) return { view, draft: kept };
  return { view, draft: packed === undefined ? current : new Draft(await unpack(packed), stamp?.key) };
}

/**
 * Says at once that this entry is of a draft that has a new key, since a reload would not wait for packing.
 * @param {Draft} draft
 */
export function restamp({ key, time }) {
  history.replaceState({ key, time }, "");
}

/** @type {WeakMap<Work, Promise<string>>} */
const packings = new WeakMap();

/** The last write, since each must wait for those before it. */
let writing = Promise.resolve();

/**
 * @param {string} view
 * @param {Draft} draft
 * @param {boolean} isNew whether Back should return to the address before this
 */
export function writeAddress(view, { work, key, time }, isNew) {
  const packing = packings.get(work) ?? pack(work);
  packings.set(work, packing);
  const write = async () => {
    const hash = `#${view}${view.includes("?") ? "&" : "?"}work=${await packing}`;
    if (hash !== location.hash || key !== history.state?.key) history[isNew ? "pushState" : "replaceState"]({ key, time }, "", hash);
  };
  return (writing = writing.then(write, write));
}
