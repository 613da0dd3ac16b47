// The pass list, the source and the explanation fold away, to leave room for the pass.

/** A window this small has room for one panel at a time. */
const cramped = matchMedia("(max-width: 900px), (max-height: 600px)");

export class Panels {
  #buttons = [...document.querySelectorAll("[aria-controls]")];
  #onUnfold;

  /** @param {() => void} onUnfold */
  constructor(onUnfold) {
    this.#onUnfold = onUnfold;
    for (const button of this.#buttons) button.addEventListener("click", () => this.toggle(button.getAttribute("aria-controls") ?? ""));
    cramped.addEventListener("change", () => this.fit());
  }

  /** Unfolds as much as the window has room for. */
  fit() {
    this.#unfoldOnly((id) => !cramped.matches || id === "program");
  }

  /** @param {string} chosen the id of a panel */
  toggle(chosen, unfold = !this.#isUnfolded(chosen)) {
    this.#unfoldOnly((id) => (id === chosen ? unfold : !cramped.matches && this.#isUnfolded(id)));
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
