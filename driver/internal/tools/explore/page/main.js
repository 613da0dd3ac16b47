// The state of the page: a pass, perhaps one function, and perhaps something to follow. The first
// two are in the address, as #PASS or #PASS?only=FUNCTION.

import { Listing, NONE, sums, unpack } from "./data.js";
import { element, Pane } from "./pane.js";
import { isIdle, linesOf, plainRows, stepRows } from "./rows.js";
import { Trail } from "./trail.js";

/** @import { Definition, Exploration } from "./data.js" */

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

const NO_OUTPUT = new Listing({ text: "", lengths: [], classes: "", originSteps: [], variableSteps: [], families: [], parts: [] });

class Explorer {
  #current = 0;
  /** @type {Definition | undefined} */
  #only;
  /** @type {Trail | undefined} */
  #trail;
  /** @type {{listing: Listing, token: number, onBlanks: boolean} | undefined} */
  #lastClick;
  /** @type {number[]} the rows that n and p go through */
  #places = [];
  #place = 0;

  #title = document.title;
  #links = [...document.querySelectorAll("nav a")];
  #menu = /** @type {HTMLSelectElement} */ (byId("only"));
  #data;
  #source;
  #sides;

  /** @param {Exploration} data */
  constructor(data) {
    this.#data = data;
    const newPane = (/** @type {string} */ id) => {
      /** @type {Pane} */
      const pane = new Pane(byId(id), (...where) => this.#click(pane, ...where), () => this.follow(undefined), () => this.#findPlaces(false));
      return pane;
    };
    this.#source = newPane("source");
    this.#sides = newPane("sides");
    this.#menu.addEventListener("change", () => {
      this.#menu.blur(); // or the arrow keys would stay with the menu
      this.#go(this.#current, this.#menu.value);
    });
    this.#showSource();
    this.readAddress();
  }

  /** An address that names no pass means the one that failed, or else the first. */
  readAddress() {
    const [name, query] = location.hash.slice(1).split("?");
    const { steps } = this.#data;
    const index = steps.findIndex((step) => step.name === name || step.whole === name);
    const failed = steps.findIndex((step) => step.after === NONE);
    this.#go(index >= 0 ? index : Math.max(failed, 0), new URLSearchParams(query).get("only") ?? "");
  }

  /**
   * @param {number} direction 1 or -1
   * @param {boolean} toChange whether to pass over those that changed nothing
   */
  step(direction, toChange) {
    const { steps } = this.#data;
    let index = this.#current + direction;
    while (toChange && this.#links[index]?.classList.contains("unchanged")) index += direction;
    if (steps[index]) this.#go(index, this.#only?.name ?? "");
  }

  toggleLibrary() {
    this.#sides.toggleFolds();
    this.#findPlaces(false);
  }

  /** @param {number} direction 1 or -1 */
  nextPlace(direction) {
    if (this.#places.length === 0) return;
    this.#place = (this.#place + direction + this.#places.length) % this.#places.length;
    this.#sides.reveal([this.#places[this.#place]], true);
    this.#countPlaces();
  }

  /**
   * @param {Trail | undefined} trail
   * @param {Pane} [clicked] which stays where it is
   */
  follow(trail, clicked) {
    this.#trail = trail;
    if (!trail) this.#lastClick = undefined;
    this.#source.light(trail);
    if (trail) this.#source.reveal(clicked === this.#source ? [] : [...this.#source.places("lit"), ...this.#source.places("near")]);
    this.#lightSides(trail !== undefined && clicked !== this.#sides);
    void this.#countLit(trail);
  }

  /**
   * Fills in the number beside each pass. It yields between passes, since a long program has a million tokens.
   * @param {Trail | undefined} trail
   */
  async #countLit(trail) {
    for (const [index, { after }] of this.#data.steps.entries()) {
      if (trail) await new Promise((resume) => setTimeout(resume));
      if (trail !== this.#trail) return;
      const light = after === NONE ? undefined : trail?.lightIn(this.#data.listings[after]);
      const badge = /** @type {HTMLElement} */ (this.#links[index].lastElementChild);
      badge.textContent = String(light?.lines || light?.nearLines || "");
      badge.className = light?.lines ? "" : "near";
      badge.title = "lines that are lit after this pass";
    }
  }

  /**
   * @param {Pane} pane
   * @param {Listing} listing
   * @param {number} token
   * @param {boolean} onBlanks
   */
  #click(pane, listing, token, onBlanks) {
    const last = this.#lastClick;
    const again = last?.listing === listing && last.token === token && last.onBlanks === onBlanks;
    this.#lastClick = { listing, token, onBlanks };
    this.follow(again && this.#trail ? this.#trail.wider() : Trail.at(this.#data, listing, token, onBlanks), pane);
    if (!this.#trail && !again) byId("status").textContent = "That has no place in the source. Click the name of its function to see what calls it.";
  }

  /**
   * @param {number} index of a step
   * @param {string} onlyName
   */
  #go(index, onlyName) {
    const { steps, listings, functions } = this.#data;
    const step = steps[index];
    const only = functions.find(({ name }) => name === onlyName);
    this.#current = index;
    if (only !== this.#only) {
      this.#only = only;
      this.#showSource();
      steps.forEach((other, i) => this.#links[i].classList.toggle("unchanged", isIdle(this.#data, other, only)));
    }
    this.#menu.value = only?.name ?? "";
    const query = only ? "?only=" + encodeURIComponent(only.name) : "";
    steps.forEach(({ name }, i) => {
      this.#links[i].setAttribute("href", "#" + name + query);
      this.#links[i].ariaCurrent = i === index ? "step" : null;
    });
    this.#links[index].scrollIntoView({ block: "nearest" });
    for (const note of document.querySelectorAll("[data-pass]")) note.toggleAttribute("hidden", note.getAttribute("data-pass") !== step.name);
    document.title = `${step.name} · ${this.#title}`;
    this.#sides.show(
      [
        { listing: listings[step.before], marked: new Set(sums(step.removed ?? [])), marking: "removed" },
        { listing: listings[step.after] ?? NO_OUTPUT, marked: new Set(sums(step.added ?? [])), marking: "added" },
      ],
      stepRows(this.#data, step, only),
      `There is no function ${onlyName} at this pass.`,
      !only,
    );
    this.#lightSides(true);
    history.replaceState(null, "", "#" + step.name + query);
  }

  #showSource() {
    const [listing] = this.#data.listings;
    const focus = this.#only?.origin ? linesOf(this.#data, 0, this.#only) : undefined;
    this.#source.show([{ listing, marked: new Set(this.#data.faults), marking: "fault", focus }], plainRows(listing), "", false);
    this.#source.light(this.#trail);
    this.#source.reveal(focus ? [...focus].slice(0, 1) : this.#source.places(this.#trail ? "lit" : "marked"));
  }

  /** @param {boolean} scroll */
  #lightSides(scroll) {
    this.#sides.light(this.#trail);
    this.#findPlaces(scroll);
  }

  /** @param {boolean} scroll */
  #findPlaces(scroll) {
    const sides = this.#sides;
    const lit = this.#trail ? sides.places("lit") : [];
    this.#places = lit.length > 0 ? lit : sides.places("marked");
    byId("places").dataset.kind = lit.length > 0 ? "lit" : "changed";
    const wanted = this.#trail ? [sides.places("lit", [1]), sides.places("near", [1]), lit] : [];
    const rows = wanted.find((found) => found.length > 0) ?? this.#places;
    this.#place = Math.max(0, this.#places.findLastIndex((row) => row <= rows[0]));
    if (scroll) sides.reveal(rows);
    this.#countPlaces();
    this.#describe();
  }

  #countPlaces() {
    byId("places").hidden = this.#places.length === 0;
    byId("place-count").textContent = `${byId("places").dataset.kind} ${this.#place + 1} of ${this.#places.length}`;
  }

  #describe() {
    const status = byId("status");
    if (!this.#trail) {
      status.textContent = "Click an expression or a variable to follow it. Arrow keys step through the passes.";
      return;
    }
    const title = [...this.#trail.title.slice(0, 200).replace(/\s+/g, " ")];
    const output = this.#data.listings[this.#data.steps[this.#current].after];
    const remark = (output && this.#trail.lightIn(output).remark) || "Click again to widen, Esc to stop.";
    status.replaceChildren("Following ", element("code", "", title.slice(0, 40).join("") + (title.length > 40 ? "…" : "")), " " + remark);
  }
}

/** The choice lasts, where the browser lets a local page store it. */
function switchTheme() {
  const root = document.documentElement;
  const isDark = root.dataset.theme ? root.dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  root.dataset.theme = isDark ? "light" : "dark";
  withStorage((storage) => storage.setItem("albsc-theme", root.dataset.theme ?? ""));
}

/** @param {(storage: Storage) => void} use */
function withStorage(use) {
  try {
    use(localStorage);
  } catch {
    // The theme then follows the system's.
  }
}

/** @param {Explorer} explorer */
function listen(explorer) {
  /** @type {Record<string, (event: KeyboardEvent) => void>} */
  const keys = {
    ArrowLeft: (event) => explorer.step(-1, event.shiftKey),
    ArrowUp: (event) => explorer.step(-1, event.shiftKey),
    ArrowRight: (event) => explorer.step(1, event.shiftKey),
    ArrowDown: (event) => explorer.step(1, event.shiftKey),
    Escape: () => explorer.follow(undefined),
    n: () => explorer.nextPlace(1),
    p: () => explorer.nextPlace(-1),
    l: () => explorer.toggleLibrary(),
    e: () => byId("explanation").toggleAttribute("open"),
    t: switchTheme,
    "?": () => byId("help").click(),
  };
  addEventListener("keydown", (event) => {
    if (!keys[event.key] || event.ctrlKey || event.metaKey || event.altKey || event.target instanceof HTMLSelectElement) return;
    if (event.key !== "Escape") event.preventDefault(); // which also closes the list of keys
    keys[event.key](event);
  });
  addEventListener("hashchange", () => explorer.readAddress());
  byId("previous").addEventListener("click", () => explorer.nextPlace(-1));
  byId("next").addEventListener("click", () => explorer.nextPlace(1));
  byId("theme").addEventListener("click", switchTheme);
}

withStorage((storage) => (document.documentElement.dataset.theme = storage.getItem("albsc-theme") ?? ""));
byId("status").textContent = "Loading…";
try {
  listen(new Explorer(await unpack(byId("data").textContent ?? "")));
  document.body.classList.add("ready");
} catch (error) {
  byId("status").textContent = `This page is damaged, or the browser is too old for it (${error}).`;
  throw error;
}
