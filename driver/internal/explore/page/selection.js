// What the user follows through the passes, and which tokens of each listing that lights.

/** @import { Exploration, Extent, Listing } from "./data.js" */

/**
 * @typedef {object} Light How a selection shows in one listing.
 * @property {(token: number) => boolean} has
 * @property {number} lines how many have a token that is lit
 * @property {(token: number) => boolean} isNear if nothing is lit: it came from the expression around
 */

/** @type {Light} */
export const DARK = { has: () => false, lines: 0, isNear: () => false };

/**
 * @param {Extent} outer
 * @param {Extent} inner
 */
export function holds(outer, inner) {
  return inner[0] < inner[1] && outer[0] <= inner[0] && inner[1] <= outer[1];
}

/**
 * The smallest of some origins that holds an extent and has at least the given size; 0 if none does.
 * @param {Extent[]} origins
 * @param {Iterable<number>} candidates
 * @param {Extent} extent
 */
function smallestAround(origins, candidates, extent, leastSize = 0) {
  let [best, bestSize] = [0, Infinity];
  for (const origin of candidates) {
    const size = origins[origin][1] - origins[origin][0];
    if (size >= leastSize && size < bestSize && holds(origins[origin], extent)) [best, bestSize] = [origin, size];
  }
  return best;
}

/** An expression of the source, or a variable of some listing. */
export class Trail {
  /** @type {Map<Listing, Light>} */
  #lights = new Map();

  /**
   * @param {Exploration} data
   * @param {Extent} extent the expression, or where the variable was clicked
   * @param {{listing: Listing, token: number}} [mention] the variable
   */
  constructor(data, extent, mention) {
    this.data = data;
    this.extent = extent;
    this.mention = mention;
    /** For each origin, whether all that comes from it is lit. */
    this.litOrigins = data.origins.map((origin) => !mention && holds(extent, origin));
    if (mention) {
      // Until scopes are resolved a name is no variable yet, but it has its own origin.
      const source = data.listings[0];
      const names = this.#mentions(source);
      this.litOrigins = data.origins.map(([first, end]) => end - first === 1 && names(first));
    }
  }

  /**
   * What a click on a token, or on the blanks before it, chooses. A second click widens.
   * @param {Exploration} data
   * @param {Listing} listing
   * @param {number} token
   * @param {boolean} onBlanks
   * @param {Trail} [current]
   * @returns {Trail | undefined} nothing, for what the compiler made up
   */
  static at(data, listing, token, onBlanks, current) {
    const { origins } = data;
    const around = (/** @type {Extent} */ extent, leastSize = 0) => {
      const origin = smallestAround(origins, origins.keys(), extent, leastSize);
      return origin ? new Trail(data, origins[origin]) : undefined;
    };
    const extentOf = (/** @type {number} */ i) =>
      listing === data.listings[0] ? /** @type {Extent} */ ([i, i + 1]) : origins[listing.origins[i]];
    const own = extentOf(token);
    if (current) {
      const [first, end] = current.extent;
      return around(current.extent, end - first + (current.mention && end - first > 1 ? 0 : 1));
    }
    if (onBlanks && listing.origins[token - 1] && listing.origins[token]) {
      const other = extentOf(token - 1);
      return around([Math.min(own[0], other[0]), Math.max(own[1], other[1])]);
    }
    return listing.variables[token] ? new Trail(data, own, { listing, token }) : around(own);
  }

  /** How to call it. */
  get title() {
    return this.mention
      ? this.mention.listing.spelling(this.mention.token)
      : this.data.listings[0].spelling(this.extent[0], this.extent[1] - 1);
  }

  /**
   * Where it was clicked, that very variable; elsewhere, all of its family.
   * @param {Listing} listing
   * @returns {(token: number) => boolean}
   */
  #mentions(listing) {
    if (!this.mention) return () => false;
    const variable = this.mention.listing.variables[this.mention.token];
    const family = this.mention.listing.families[variable];
    if (listing === this.mention.listing) return (token) => listing.variables[token] === variable;
    return (token) => family !== 0 && listing.families[listing.variables[token]] === family;
  }

  /** @param {Listing} listing */
  lightIn(listing) {
    const light = this.#lights.get(listing) ?? this.#shine(listing);
    this.#lights.set(listing, light);
    return light;
  }

  /**
   * @param {Listing} listing
   * @returns {Light}
   */
  #shine(listing) {
    const mentions = this.#mentions(listing);
    const isSource = listing === this.data.listings[0];
    const has = (/** @type {number} */ token) => {
      if (this.mention && (isSource || listing.variables[token])) return mentions(token);
      if (this.mention) return listing.classes[token] === "w" && this.litOrigins[listing.origins[token]];
      return isSource ? holds(this.extent, [token, token + 1]) : this.litOrigins[listing.origins[token]];
    };
    let [lines, lastLine] = [0, -1];
    for (let token = 0; token < listing.lines.length; token++) {
      if (listing.lines[token] !== lastLine && has(token)) [lines, lastLine] = [lines + 1, listing.lines[token]];
    }
    if (lines > 0) return { has, lines, isNear: DARK.isNear };
    if (isSource) return { has, lines, isNear: (token) => holds(this.extent, [token, token + 1]) };
    /** @type {number | undefined} */
    let near;
    const isNear = (/** @type {number} */ token) => {
      near ??= smallestAround(this.data.origins, listing.origins, this.extent);
      return near !== 0 && listing.origins[token] === near;
    };
    return { has, lines, isNear };
  }
}
