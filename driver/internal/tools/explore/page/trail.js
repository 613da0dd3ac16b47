// What the user follows through the passes.

import { NONE, smallestAround } from "./data.js";
import { movedEdge, movedToken } from "./edits.js";
import { expressionLight, variableLight } from "./light.js";

/** @import { Exploration, Extent, Listing } from "./data.js" */
/** @import { Aim } from "./pane.js" */
/** @import { Light, Mention } from "./light.js" */

/** An expression of the source, or a variable of some listing. */
export class Trail {
  /** @type {Map<Listing, Light>} */
  #lights = new Map();
  #data;

  /**
   * @param {Exploration} data
   * @param {Extent} extent the expression, or where in the source the variable was mentioned
   * @param {Mention} [mention] the variable
   */
  constructor(data, extent, mention) {
    this.#data = data;
    this.extent = extent;
    this.mention = mention;
  }

  /**
   * What a click chooses.
   * @param {Exploration} data
   * @param {Listing} listing
   * @param {number} token
   * @param {Aim} aim
   * @returns {Trail | undefined} nothing, for what the compiler made up
   */
  static at(data, listing, token, aim) {
    if (aim === "line") return Trail.#ofLine(data, listing, token);
    /** @type {(token: number) => Extent} */
    const extentOf = (i) => (listing === data.listings[0] ? [i, i + 1] : data.origins[listing.origins[i]]);
    const own = extentOf(token);
    if (aim === "blanks" && listing.origins[token - 1] && listing.origins[token]) {
      const other = extentOf(token - 1);
      return Trail.#around(data, [Math.min(own[0], other[0]), Math.max(own[1], other[1])], 0);
    }
    return listing.variables[token] ? new Trail(data, own, { listing, token }) : Trail.#around(data, own, 0);
  }

  /**
   * The largest expression that starts on a line, or else the one that the line is in.
   * @param {Exploration} data
   * @param {Listing} listing
   * @param {number} first the first token of the line
   */
  static #ofLine(data, listing, first) {
    const end = listing.lineTokens[listing.lines[first] + 1];
    const own = listing.origins.slice(first, end).map((origin) => data.origins[origin]);
    const starting = listing === data.listings[0] ? data.origins.filter(([start]) => first <= start && start < end) : [];
    const [largest] = (starting.some(([from, to]) => from < to) ? starting : own).sort((a, b) => b[1] - b[0] - (a[1] - a[0]));
    return Trail.#around(data, largest, 0);
  }

  /**
   * The trail that has some address, if any has.
   * @param {Exploration} data
   * @param {string} address
   */
  static fromAddress(data, address) {
    const extent = data.origins.find((origin) => origin[0] < origin[1] && origin.join("-") === address);
    if (extent) return new Trail(data, extent);
    const [index, token] = address.split(".").map(Number);
    return data.listings[index]?.variables[token] ? Trail.at(data, data.listings[index], token, "token") : undefined;
  }

  /** FIRST-END for the source tokens of an expression, and LISTING.TOKEN for a variable. */
  get address() {
    return this.mention ? `${this.#data.listings.indexOf(this.mention.listing)}.${this.mention.token}` : this.extent.join("-");
  }

  /**
   * The same trail in the program as it is after an edit, if it is still there.
   * @param {Exploration} data in which the listing of a variable must be loaded
   */
  movedTo(data) {
    if (!this.mention) {
      const [first, last] = [1, -1].map((inwards) => movedEdge(this.#data.listings[0], data.listings[0], this.extent, inwards));
      return first === NONE || last < first ? undefined : Trail.#around(data, [first, last + 1], 0);
    }
    const { listing: old, token } = this.mention;
    const listing = data.listings[this.#data.listings.indexOf(old)];
    const moved = listing ? movedToken(old, listing, token) : NONE;
    return listing?.variables[moved] ? Trail.at(data, listing, moved, "token") : undefined;
  }

  /**
   * @param {Exploration} data
   * @param {Extent} extent
   * @param {number} leastSize
   */
  static #around(data, extent, leastSize) {
    const origin = smallestAround(data.origins, data.origins.keys(), extent, leastSize);
    return origin ? new Trail(data, data.origins[origin]) : undefined;
  }

  /** The expression around this one, if there is one. */
  wider() {
    const size = this.extent[1] - this.extent[0];
    return Trail.#around(this.#data, this.extent, this.mention ? Math.max(size, 2) : size + 1);
  }

  get title() {
    return this.mention
      ? this.mention.listing.spelling(this.mention.token)
      : this.#data.listings[0].spelling(this.extent[0], this.extent[1] - 1);
  }

  /** @param {Listing} listing */
  lightIn(listing) {
    const light =
      this.#lights.get(listing) ??
      (this.mention ? variableLight(this.#data, listing, this.extent, this.mention) : expressionLight(this.#data, listing, this.extent));
    this.#lights.set(listing, light);
    return light;
  }
}
