// The state of the page: a pass, perhaps one function, and perhaps something to follow. All are in
// the address, as #PASS?only=FUNCTION&follow=TRAIL.

import { Listing, NONE, sums, unpack } from "./data.js";
import { element, Pane } from "./pane.js";
import { Panels } from "./panels.js";
import { isIdle, linesOf, plainRows, stepRows } from "./rows.js";
import { Trail } from "./trail.js";

/** @import { Definition, Exploration } from "./data.js" */
/** @import { Aim, Column } from "./pane.js" */

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

const NO_OUTPUT = new Listing({ text: "", lengths: [], classes: "", originSteps: [], variableSteps: [], families: [], parts: [] });

/** With less room than this, in rem, Before stands above After. */
const SIDE_BY_SIDE_WIDTH = 42;

class Explorer {
  #current = 0;
  /** @type {Definition | undefined} */
  #only;
  /** @type {Trail | undefined} */
  #trail;
  /** @type {{listing: Listing, token: number, aim: Aim} | undefined} */
  #lastClick;
  /** @type {number[]} the rows that n and p go through */
  #places = [];
  #place = 0;

  #title = document.title;
  #links = [...document.querySelectorAll("nav a")];
  #menu = /** @type {HTMLSelectElement} */ (byId("only"));
  #main = /** @type {HTMLElement} */ (document.querySelector("main"));
  #data;
  #source;
  /** Shows Before and After, or only After while they are stacked. */
  #sides;
  #before;
  #stacked = false;
  panels = new Panels(() => this.#revealInPanels());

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
    this.#before = newPane("before");
    let byPointer = false;
    this.#menu.addEventListener("pointerdown", () => (byPointer = true));
    this.#menu.addEventListener("keydown", () => (byPointer = false));
    this.#menu.addEventListener("change", () => {
      if (byPointer) this.#menu.blur(); // or the arrow keys would stay with the menu
      this.#go(this.#current, this.#menu.value, "pushState");
    });
    this.#showSource();
    this.panels.fit();
    this.readAddress();
    new ResizeObserver(() => this.#stacked !== this.#isNarrow() && requestAnimationFrame(() => this.#showSides())).observe(this.#main);
  }

  /** An address that names no pass means the one that failed, or else the first. */
  readAddress() {
    const [name, query] = location.hash.slice(1).split("?");
    const { steps } = this.#data;
    const index = steps.findIndex((step) => step.name === name || step.whole === name);
    const failed = steps.findIndex((step) => step.after === NONE);
    const options = new URLSearchParams(query);
    const follow = options.get("follow") ?? "";
    if (follow !== (this.#trail?.address ?? "")) {
      this.#lastClick = undefined;
      this.#light(Trail.fromAddress(this.#data, follow));
    }
    this.#go(index >= 0 ? index : Math.max(failed, 0), options.get("only") ?? "");
  }

  /** @param {"pushState" | "replaceState"} how to put it in the history */
  #writeAddress(how) {
    const options = new URLSearchParams({ ...(this.#only && { only: this.#only.name }), ...(this.#trail && { follow: this.#trail.address }) });
    const query = options.size > 0 ? "?" + options : "";
    const addresses = this.#data.steps.map(({ name }) => "#" + name + query);
    addresses.forEach((address, i) => this.#links[i].setAttribute("href", address));
    if (location.hash !== addresses[this.#current]) history[how](null, "", addresses[this.#current]);
  }

  /** @param {"source" | "before" | "after"} code where to put the cursor */
  enter(code) {
    if (code === "source") {
      this.panels.toggle("program", true);
      this.#source.enter();
    } else if (code === "after") this.#sides.enter();
    else (this.#stacked ? this.#before : this.#sides).enter(0);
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
    this.#before.toggleFolds();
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
    this.#light(trail, clicked);
    this.#lightSides(trail !== undefined, clicked);
    this.#writeAddress("pushState");
  }

  /**
   * Lights the source and the list of passes.
   * @param {Trail | undefined} trail
   * @param {Pane} [clicked]
   */
  #light(trail, clicked) {
    this.#trail = trail;
    if (!trail) this.#lastClick = undefined;
    this.#source.light(trail);
    if (trail) this.#source.reveal(clicked === this.#source ? [] : [...this.#source.places("lit"), ...this.#source.places("near")]);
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
   * @param {Aim} aim
   */
  #click(pane, listing, token, aim) {
    if (pane === this.#source && listing.classes[token] === "c") {
      byId("status").textContent = "That is a comment. The parser drops it, so there is nothing to follow.";
      return;
    }
    const last = this.#lastClick;
    const again = last?.listing === listing && last.token === token && last.aim === aim;
    this.#lastClick = { listing, token, aim };
    this.follow(again && this.#trail ? this.#trail.wider() : Trail.at(this.#data, listing, token, aim), pane);
    if (this.#trail || again) return;
    byId("status").textContent =
      pane === this.#source ? "That is part of no expression." : "That has no place in the source. Click the name of its function to see what calls it.";
  }

  /**
   * @param {number} index of a step
   * @param {string} onlyName
   * @param {"pushState" | "replaceState"} how to put it in the history
   */
  #go(index, onlyName, how = "replaceState") {
    const { steps, functions } = this.#data;
    const step = steps[index];
    const only = functions.find(({ name }) => name === onlyName);
    this.#current = index;
    if (only !== this.#only) {
      this.#only = only;
      this.#showSource();
      steps.forEach((other, i) => this.#links[i].classList.toggle("unchanged", isIdle(this.#data, other, only)));
    }
    this.#menu.value = only?.name ?? "";
    this.#links.forEach((link, i) => {
      link.ariaCurrent = i === index ? "step" : null;
      link.setAttribute("tabindex", i === index ? "0" : "-1"); // the whole list is one stop for Tab
    });
    this.#links[index].scrollIntoView({ block: "nearest" });
    if (document.activeElement?.closest("nav")) /** @type {HTMLElement} */ (this.#links[index]).focus();
    byId("pass-count").textContent = `${index + 1} / ${steps.length}`;
    byId("previous-pass").ariaDisabled = String(index === 0);
    byId("next-pass").ariaDisabled = String(index === steps.length - 1);
    for (const note of document.querySelectorAll("[data-pass]")) note.toggleAttribute("hidden", note.getAttribute("data-pass") !== step.name);
    document.title = `${step.name} · ${this.#title}`;
    this.#showSides();
    this.#writeAddress(how);
  }

  #isNarrow() {
    return this.#main.clientWidth < SIDE_BY_SIDE_WIDTH * parseFloat(getComputedStyle(document.documentElement).fontSize);
  }

  #showSides() {
    const { steps, listings } = this.#data;
    const step = steps[this.#current];
    /** @type {Column[]} */
    const columns = [
      { listing: listings[step.before], marked: new Set(sums(step.removed ?? [])), marking: "removed" },
      { listing: listings[step.after] ?? NO_OUTPUT, marked: new Set(sums(step.added ?? [])), marking: "added" },
    ];
    const rows = stepRows(this.#data, step, this.#only);
    const rowsOf = (/** @type {number} */ side) => rows.filter((row) => row[side] !== NONE).map((row) => [row[side]]);
    const whenEmpty = this.#only ? `There is no function ${this.#only.name} here.` : "";
    const stacked = (this.#stacked = this.#isNarrow());
    this.#main.classList.toggle("stacked", stacked);
    byId("before").hidden = !stacked;
    this.#before.show([columns[0]], stacked ? rowsOf(0) : [], whenEmpty, !this.#only);
    this.#sides.show(stacked ? [columns[1]] : columns, stacked ? rowsOf(1) : rows, whenEmpty, !this.#only);
    this.#lightSides(true);
  }

  /** A panel cannot scroll while it is folded. */
  #revealInPanels() {
    this.#links[this.#current].scrollIntoView({ block: "nearest" });
    this.#source.reveal(this.#source.places(this.#trail ? "lit" : "marked"));
  }

  #showSource() {
    const [listing] = this.#data.listings;
    const focus = this.#only?.origin ? linesOf(this.#data, 0, this.#only) : undefined;
    this.#source.show([{ listing, marked: new Set(this.#data.faults), marking: "fault", focus }], plainRows(listing), "", false);
    this.#source.light(this.#trail);
    this.#source.reveal(focus ? [...focus].slice(0, 1) : this.#source.places(this.#trail ? "lit" : "marked"));
  }

  /**
   * @param {boolean} scroll
   * @param {Pane} [clicked] which stays where it is
   */
  #lightSides(scroll, clicked) {
    this.#before.light(this.#trail);
    if (scroll && clicked !== this.#before) {
      const found = /** @type {const} */ (["lit", "near", "marked"]).map((kind) => this.#before.places(kind));
      this.#before.reveal(found.find((rows) => rows.length > 0) ?? []);
    }
    this.#sides.light(this.#trail);
    this.#findPlaces(scroll && clicked !== this.#sides);
  }

  /** @param {boolean} scroll */
  #findPlaces(scroll) {
    const sides = this.#sides;
    const lit = this.#trail ? sides.places("lit") : [];
    this.#places = lit.length > 0 ? lit : sides.places("marked");
    byId("places").dataset.kind = lit.length > 0 ? "lit" : "changed";
    const output = [this.#stacked ? 0 : 1];
    const wanted = this.#trail ? [sides.places("lit", output), sides.places("near", output), lit] : [];
    const rows = wanted.find((found) => found.length > 0) ?? this.#places;
    this.#place = Math.max(0, this.#places.findLastIndex((row) => row <= rows[0]));
    if (scroll) sides.reveal(rows);
    [this.#source, this.#before, sides].forEach((pane) => pane.keepCursor());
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
      status.textContent = "Click an expression or a variable to follow it, or press s and then Enter.";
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
    "[": () => explorer.step(-1, false),
    "]": () => explorer.step(1, false),
    s: () => explorer.enter("source"),
    b: () => explorer.enter("before"),
    a: () => explorer.enter("after"),
    1: () => explorer.panels.toggle("passes"),
    2: () => explorer.panels.toggle("program"),
    3: () => explorer.panels.toggle("explanation"),
    e: () => explorer.panels.toggle("explanation"),
    t: switchTheme,
    "?": () => byId("help").click(),
  };
  addEventListener("keydown", (event) => {
    if (!keys[event.key] || event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
    // The menu has its own use for every key, and prose scrolls with the up and down arrows.
    const owners = ["ArrowUp", "ArrowDown"].includes(event.key) ? "select, article, .messages" : "select";
    if (event.target instanceof Element && event.target.closest(owners)) return;
    if (event.key !== "Escape") event.preventDefault(); // which also closes the list of keys
    keys[event.key](event);
  });
  addEventListener("hashchange", () => explorer.readAddress());
  byId("previous-pass").addEventListener("click", () => explorer.step(-1, false));
  byId("next-pass").addEventListener("click", () => explorer.step(1, false));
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
