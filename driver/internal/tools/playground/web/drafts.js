// Work that has been edited is kept in the browser's storage, each piece under a key of its own.
// An example, a link or a resumed dump starts a new draft, so opening one overwrites nothing.

import { workOf } from "./work.js";

/** @import { Work } from "./work.js" */

const PREFIX = "albsc-draft-";

function newKey() {
  return PREFIX + crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
}

export class Draft {
  /** @type {string | null} what the storage had when this tab last looked */
  #stored = null;
  /** When it was last edited; 0 if it never was. */
  time = 0;

  /** @param {Work} work */
  constructor(work, key = newKey()) {
    this.work = work;
    this.key = key;
  }

  /** @param {string} key */
  static load(key) {
    try {
      const stored = localStorage.getItem(key);
      const { work, time } = JSON.parse(stored ?? "");
      const draft = new Draft(workOf(work), key);
      draft.#stored = stored;
      draft.time = Number(time);
      return draft;
    } catch {
      return undefined; // there is none, or the browser allows no storage
    }
  }

  /** The latest comes first. */
  static all() {
    try {
      const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
      return keys.flatMap((key) => Draft.load(key) ?? []).sort((a, b) => b.time - a.time);
    } catch {
      return [];
    }
  }

  /**
   * @param {Partial<Work>} change
   * @returns {boolean} whether the storage took it
   */
  edit(change) {
    this.work = { ...this.work, ...change };
    this.time = Date.now();
    try {
      if (localStorage.getItem(this.key) !== this.#stored) this.key = newKey(); // another tab has edited it, so both are kept
      const stored = JSON.stringify({ work: this.work, time: this.time });
      localStorage.setItem(this.key, stored);
      this.#stored = stored;
      return true;
    } catch {
      return false;
    }
  }

  get isStored() {
    return this.#stored !== null;
  }

  forget() {
    localStorage.removeItem(this.key);
  }
}
