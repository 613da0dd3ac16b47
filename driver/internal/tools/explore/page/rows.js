// Which lines stand side by side.

import { holds, NONE, sums } from "./data.js";

/** @import { Definition, Exploration, Listing, Step } from "./data.js" */

/** @typedef {number[]} Row A line of each listing, or NONE. */

/**
 * @param {Listing} listing
 * @returns {Row[]}
 */
export function plainRows(listing) {
  return Array.from({ length: listing.lineCount }, (_, line) => [line]);
}

/**
 * The rows of a pass's input and output: all, or those of one function.
 * @param {Exploration} data
 * @param {Step} step
 * @param {Definition} [only]
 * @returns {Row[]}
 */
export function stepRows(data, step, only) {
  const count = data.listings[step.before].lineCount;
  const runs = step.detail?.runs ?? [count, step.after === NONE ? 0 : count];
  const shown = [step.before, step.after].map((index) => (only && index !== NONE ? linesOf(data, index, only) : undefined));
  const next = [0, 0];
  const rows = [];
  for (let run = 0; run < runs.length; run += 2) {
    const [left, right] = [0, 1].map((side) =>
      Array.from({ length: runs[run + side] }, () => next[side]++).filter((line) => shown[side]?.has(line) ?? true),
    );
    for (let i = 0; i < Math.max(left.length, right.length); i++) rows.push([left[i] ?? NONE, right[i] ?? NONE]);
  }
  return rows;
}

/**
 * Whether a pass left the program as it was, or at least the one function, as far as is known.
 * @param {Exploration} data
 * @param {Step} step
 * @param {Definition} [only]
 */
export function isIdle(data, { before, after, detail }, only) {
  if (after === NONE || !detail) return before === after;
  const { output, removed, added } = detail;
  if (!only || !(removed || added)) return !output;
  const touches = (/** @type {number} */ index, /** @type {number[]} */ changed = []) => {
    const lines = linesOf(data, index, only);
    return sums(changed).some((token) => lines.has(data.listings[index].lines[token]));
  };
  return !touches(before, removed) && !touches(after, added);
}

/**
 * The lines of a function and of those that passes make from it, which they call name/f or name<T>.
 * @param {Exploration} data
 * @param {number} index of a listing
 * @param {Definition} definition
 */
export function linesOf(data, index, { name, origin, listing: firstNamed }) {
  const listing = data.listings[index];
  /** @type {Set<number>} */
  const lines = new Set();
  if (index < firstNamed) {
    listing.lines.forEach((line, token) => {
      if (holds(data.origins[origin], index === 0 ? [token, token + 1] : data.origins[listing.origins[token]])) lines.add(line);
    });
  }
  for (const part of listing.parts) {
    if (part.name === name || part.name.startsWith(name + "/") || part.name.startsWith(name + "<")) {
      for (let line = part.first; line <= part.last; line++) lines.add(line);
      if (listing.lineText(part.last + 1) === "") lines.add(part.last + 1);
    }
  }
  return lines;
}
