// The pass list, the source, the explanation and the flow graph fold away, to leave room for the pass.

import { byId } from "./dom.js";

export class Panels {
  /** @type {boolean | undefined} whether there is room for only one panel at a time */
  #cramped;
  /** @type {Set<string>} the ids of those that are unfolded, if they have anything to show */
  #wanted = new Set();
  #hasGraph = false;
  #root;
  #buttons;
  #onUnfold;

  /**
   * @param {HTMLElement} root
   * @param {() => void} onUnfold
   */
  constructor(root, onUnfold) {
    this.#root = root;
    this.#buttons = new Map([...root.querySelectorAll("header [aria-controls]")].map((button) => [button.getAttribute("aria-controls") ?? "", button]));
    this.#onUnfold = onUnfold;
    this.#buttons.forEach((button, id) => button.addEventListener("click", () => this.toggle(id)));
  }

  /** Unfolds as much as there is room for, if that has changed. */
  fit() {
    const cramped = this.#root.clientWidth <= 900 || this.#root.clientHeight <= 600;
    if (cramped === this.#cramped) return;
    this.#cramped = cramped;
    this.#wanted = new Set(cramped ? ["program"] : this.#buttons.keys());
    if (this.#root.clientHeight < 400 && !byId("source").hidden) this.#wanted.clear(); // but an editor stays
    if (this.#root.clientWidth < 1200) this.#wanted.delete("flow");
    this.#lay();
    this.#onUnfold();
  }

  /** @param {string} id of a panel */
  toggle(id, unfold = !this.#wanted.has(id)) {
    if (!this.#isOffered(id)) return;
    if (this.#cramped) this.#wanted.clear();
    this.#wanted[unfold ? "add" : "delete"](id);
    this.#lay();
    this.#onUnfold();
  }

  /** @param {boolean} hasGraph whether the pass on screen has basic blocks */
  offerGraph(hasGraph) {
    this.#hasGraph = hasGraph;
    this.#lay();
  }

  /** @param {string} id */
  #isOffered(id) {
    return id !== "flow" || this.#hasGraph;
  }

  #lay() {
    this.#buttons.forEach((button, id) => {
      const unfolded = this.#wanted.has(id) && this.#isOffered(id);
      button.ariaExpanded = String(unfolded);
      button.toggleAttribute("disabled", !this.#isOffered(id));
      byId(id).hidden = !unfolded;
    });
  }
}
