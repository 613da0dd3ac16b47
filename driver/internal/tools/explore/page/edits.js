// Where a token or a line of a listing has gone, now that the program is edited.

import { NONE } from "./data.js";

/** @import { Extent, Listing } from "./data.js" */

/** How many tokens on each side of one help to tell it from others of its spelling. */
const CONTEXT = 30;

/**
 * @param {Listing} old
 * @param {Listing} listing
 * @param {number} token
 */
export function movedToken(old, listing, token) {
  return likest(old, listing, token).token;
}

/**
 * Of the tokens with the same spelling, the one whose neighbours are most nearly the same: NONE, if
 * none has even one of them. Of equals it takes the nearest.
 * @param {Listing} old
 * @param {Listing} listing
 * @param {number} token
 */
function likest(old, listing, token) {
  const isSame = (/** @type {number} */ a, /** @type {number} */ b) =>
    old.lengths[a] > 0 && old.lengths[a] === listing.lengths[b] && old.spelling(a) === listing.spelling(b);
  const alike = (/** @type {number} */ other, /** @type {number} */ direction) => {
    let count = 0;
    while (count < CONTEXT && isSame(token + direction * (count + 1), other + direction * (count + 1))) count++;
    return count;
  };
  let [best, bestScore] = [NONE, 1];
  for (let other = 0; other < listing.lengths.length; other++) {
    const score = isSame(token, other) ? alike(other, -1) + alike(other, 1) + 1 / (2 + Math.abs(other - token)) : 0;
    if (score > bestScore) [best, bestScore] = [other, score];
  }
  return { token: best, score: Math.floor(bestScore) - Number(best === NONE) };
}

/**
 * The first or the last token of an extent. If that very token was edited, its outer neighbour tells where it is.
 * @param {Listing} old
 * @param {Listing} listing
 * @param {Extent} extent
 * @param {number} inwards 1 for the first, and -1 for the last
 */
export function movedEdge(old, listing, [first, end], inwards) {
  const edge = inwards > 0 ? first : end - 1;
  const [own, outer] = [edge, edge - inwards].map((token) => likest(old, listing, token));
  return own.score >= outer.score ? own.token : outer.token + inwards;
}

/**
 * A line of a function keeps its place in that function, and any other goes with its first token.
 * @param {Listing} old
 * @param {Listing} listing
 * @param {number} line
 */
export function movedLine(old, listing, line) {
  const part = old.parts.find(({ first, last }) => first <= line && line <= last);
  const moved = listing.parts.find(({ name }) => name === part?.name);
  if (part && moved) return Math.min(moved.first + line - part.first, moved.last);
  const token = old.lineTokens[line];
  const to = movedToken(old, listing, token);
  return to === NONE ? line : listing.lines[to] + line - old.lines[token];
}
