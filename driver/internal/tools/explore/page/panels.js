// The pass list, the source and the explanation fold away, to leave room for the pass.

export class Panels {
  /** Whether there is room for only one panel at a time. @type {boolean | undefined} */
  #cramped;
  #root;
  #buttons;
  #onUnfold;

  /**
   * @param {HTMLElement} root
   * @param {() => void} onUnfold
   */
  constructor(root, onUnfold) {
    this.#root = root;
    this.#buttons = [...root.querySelectorAll("header [aria-controls]")];
    this.#onUnfold = onUnfold;
    for (const button of this.#buttons) button.addEventListener("click", () => this.toggle(button.getAttribute("aria-controls") ?? ""));
  }

  /** Unfolds as much as there is room for, if that has changed. */
  fit() {
    const cramped = this.#root.clientWidth <= 900 || this.#root.clientHeight <= 600;
    if (cramped === this.#cramped) return;
    this.#cramped = cramped;
    this.#unfoldOnly((id) => !cramped || id === "program");
  }

  /** @param {string} chosen the id of a panel */
  toggle(chosen, unfold = !this.#isUnfolded(chosen)) {
    this.#unfoldOnly((id) => (id === chosen ? unfold : !this.#cramped && this.#isUnfolded(id)));
  }

  /** @param {string} id */
  #isUnfolded(id) {
    return !document.getElementById(id)?.hidden;
  }

  /** @param {(id: string) => boolean} isWanted */
  #unfoldOnly(isWanted) {
    for (const button of this.#buttons) {
      const id = button.getAttribute("aria-controls") ?? "";
      const wanted = isWanted(id);
      button.ariaExpanded = String(wanted);
      document.getElementById(id)?.toggleAttribute("hidden", !wanted);
    }
    this.#onUnfold();
  }
}
