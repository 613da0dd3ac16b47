// The view of a compilation: a pass, perhaps one function, and perhaps something to follow. As an
// address it reads PASS?only=FUNCTION&follow=TRAIL.

import { Listing, NONE, sums } from "./data.js";
import { byId, element } from "./dom.js";
import { FlowGraph } from "./graph.js";
import { explanation, functionOptions, heading, passList, title } from "./notes.js";
import { Pane } from "./pane.js";
import { Panels } from "./panels.js";
import { isIdle, linesOf, plainRows, stepRows } from "./rows.js";
import { Trail } from "./trail.js";

/** @import { Definition, Exploration } from "./data.js" */
/** @import { Options } from "./mount.js" */
/** @import { Aim, Column } from "./pane.js" */

/**
 * @typedef {object} View What is kept when the program changes.
 * @property {string} pass
 * @property {string} only
 * @property {Trail | string} follow a trail of the old program, or an address
 * @property {(() => void)[]} bookmarks
 */

const NO_OUTPUT = new Listing({ text: "", lengths: [], classes: "", originSteps: [], variableSteps: [], families: [], parts: [] });

/** With less room than this, in rem, Before stands above After. */
const SIDE_BY_SIDE_WIDTH = 42;

/** In milliseconds, how long new data must have been on screen before the other passes are loaded. */
const SETTLING_TIME = 400;
const FRAME_TIME = 16;

export class Explorer {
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

  /** @type {View | undefined} one that the program, as it stands, does not get as far as */
  #postponed = viewAt("");
  /** Counts the moves, so that one that had to wait for its data gives way to a later one. */
  #moves = 0;
  /** @type {number | undefined} the step that is being loaded for the reader */
  #awaited;
  /** @type {Exploration | undefined} the latest to be shown, which may still be loading */
  #latest;

  /** @type {HTMLElement[]} */
  #links = [];
  #menu = /** @type {HTMLSelectElement} */ (byId("only"));
  #main;
  /** @type {Exploration} */
  #data = /** @type {never} */ (undefined); // until the first is shown, nothing is there to act on
  #options;
  #source;
  /** Shows Before and After, or only After while they are stacked. */
  #sides;
  #before;
  #graph;
  #stacked = false;

  /**
   * @param {HTMLElement} root which holds the layout
   * @param {Options} options
   */
  constructor(root, options) {
    this.#options = options;
    this.#main = /** @type {HTMLElement} */ (root.querySelector("main"));
    const newPane = (/** @type {string} */ id) => {
      /** @type {Pane} */
      const pane = new Pane(byId(id), (...where) => this.#click(pane, ...where), () => this.follow(undefined), () => this.#findPlaces(false));
      return pane;
    };
    this.#source = newPane("source");
    this.#sides = newPane("sides");
    this.#before = newPane("before");
    this.#graph = new FlowGraph(this.#sides, (listing, token) => this.#click(undefined, listing, token, "token"));
    for (const event of ["scroll", "drawn"]) byId("sides").addEventListener(event, () => requestAnimationFrame(() => this.#drawGraph()));
    this.panels = new Panels(root, () => this.#revealInPanels());
    this.panels.fit();
    let byPointer = false;
    this.#menu.addEventListener("pointerdown", () => (byPointer = true));
    this.#menu.addEventListener("keydown", () => (byPointer = false));
    this.#menu.addEventListener("change", () => {
      if (byPointer) this.#menu.blur(); // or the arrow keys would stay with the menu
      void this.#move(this.#current, this.#menu.value, true);
    });
    byId("passes").addEventListener("click", (event) => {
      const link = /** @type {HTMLElement} */ (event.target).closest("a");
      if (!link?.href || event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      void this.#move(this.#links.indexOf(link), this.#only?.name ?? "", true);
    });
    const refit = () => {
      this.panels.fit();
      if (this.isReady && this.#stacked !== this.#isNarrow()) this.#showSides();
    };
    const resizes = new ResizeObserver(() => requestAnimationFrame(refit));
    [root, this.#main].forEach((box) => resizes.observe(box));
  }

  get isReady() {
    return this.#data !== undefined;
  }

  /**
   * Shows a compilation in place of the last, as nearly as can be in the same view.
   * @param {Exploration} data
   * @param {string} [address] of another view
   */
  async show(data, address) {
    this.#latest = data;
    if (address !== undefined) this.#postponed = viewAt(address);
    let view, index, moves;
    do {
      moves = this.#moves;
      view = this.#postponed ?? this.#view();
      index = stepNamed(data, view.pass);
      await data.load(index);
      await data.loadFunction(view.only);
      await data.loadListing(Number(/^\d+(?=\.)/.exec(typeof view.follow === "string" ? view.follow : view.follow.address)?.[0] ?? NONE));
      if (data !== this.#latest) return;
    } while (moves !== this.#moves);
    view = this.#postponed ?? this.#view(); // the reader may have scrolled meanwhile
    this.#moves++;
    this.#awaited = this.#lastClick = undefined;
    const isNew = data !== this.#data;
    const { follow, only, bookmarks } = view;
    this.#data = data;
    this.#trail = typeof follow === "string" ? Trail.fromAddress(data, follow) : follow.movedTo(data);
    if (isNew) this.#list();
    this.#only = data.functionNamed(only);
    this.#showSource();
    this.#go(index);
    const failed = data.steps.at(-1)?.after === NONE;
    this.#postponed = failed ? view : undefined;
    if (!failed) bookmarks.forEach((restore) => restore());
    this.#drawGraph();
    this.#announce(false);
    void this.#survey(isNew ? SETTLING_TIME : 0);
  }

  /** @param {string} address */
  async open(address) {
    if (this.#latest) await this.show(this.#latest, address);
    else this.#postponed = viewAt(address);
  }

  /** @returns {View} */
  #view() {
    const bookmarks = [this.#source, this.#before, this.#sides].map((pane) => pane.bookmark());
    return { pass: this.#data.steps[this.#awaited ?? this.#current].name, only: this.#only?.name ?? "", follow: this.#trail ?? "", bookmarks };
  }

  /** Fills in the title and the list of passes, and drops the functions of the program before. */
  #list() {
    const nav = byId("passes");
    const hadFocus = nav.contains(document.activeElement);
    this.#main.parentElement?.querySelector("h1")?.replaceWith(title(this.#data));
    nav.replaceChildren(...passList(this.#data));
    this.#links = [...nav.querySelectorAll("a")];
    if (hadFocus) this.#links[0].focus({ preventScroll: true });
    this.#menu.replaceChildren();
  }

  /** A pass that is loaded late may bring more functions. */
  #listFunctions() {
    if (this.#menu.length === 1 + this.#data.functions.length) return;
    this.#menu.replaceChildren(...functionOptions(this.#data));
    this.#menu.value = this.#only?.name ?? "";
  }

  /** @param {boolean} isNew whether Back should return to the view before this */
  #announce(isNew) {
    const options = new URLSearchParams({ ...(this.#only && { only: this.#only.name }), ...(this.#trail && { follow: this.#trail.address }) });
    const query = options.size > 0 ? "?" + options : "";
    const { steps, listings } = this.#data;
    steps.forEach(({ name }, i) => this.#links[i].setAttribute("href", "#" + name + query));
    this.#options.onView?.(steps[this.#current].name + query, isNew, this.#trail && listings[0].rangeOf(this.#trail.extent));
  }

  /** @param {number} offset into the source, in UTF-16 code units */
  followAt(offset) {
    const [source] = this.#data.listings;
    const token = source.starts.findLastIndex((start) => start <= offset);
    if (token >= 0) this.#click(this.#source, source, token, "token");
  }

  /** @param {"source" | "before" | "after" | "graph"} code where to put the cursor */
  enter(code) {
    if (code === "source") {
      this.panels.toggle("program", true);
      if (this.#options.editor) this.#options.editor.focus();
      else this.#source.enter();
    } else if (code === "graph") {
      this.panels.toggle("flow", true);
      byId("graph").focus();
    } else if (code === "after") this.#sides.enter();
    else (this.#stacked ? this.#before : this.#sides).enter(0);
  }

  /**
   * @param {number} direction 1 or -1
   * @param {boolean} toChange whether to pass over those that changed nothing
   */
  step(direction, toChange) {
    const { steps } = this.#data;
    let index = (this.#awaited ?? this.#current) + direction;
    while (toChange && this.#links[index]?.classList.contains("unchanged")) index += direction;
    if (steps[index]) void this.#move(index, this.#only?.name ?? "", false);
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
    if (!this.isReady) return;
    this.#moves++;
    this.#postponed = undefined;
    this.#trail = trail;
    if (!trail) this.#lastClick = undefined;
    this.#source.light(trail);
    if (trail) this.#source.reveal(clicked === this.#source ? [] : [...this.#source.places("lit"), ...this.#source.places("near")]);
    this.#lightSides(trail !== undefined, clicked);
    this.#announce(true);
    void this.#survey(0);
  }

  /**
   * Marks in the list of passes which are idle, and how many lines each has lit. It loads them all,
   * and yields between them, since a long program has a million tokens.
   * @param {number} patience how long to wait before loading anything
   */
  async #survey(patience) {
    const [data, trail, only] = [this.#data, this.#trail, this.#only];
    const isStale = () => data !== this.#latest || trail !== this.#trail || only !== this.#only;
    const pause = (/** @type {number} */ time) => new Promise((resume) => setTimeout(resume, time));
    data.steps.forEach((step, i) => this.#links[i].classList.toggle("unchanged", isIdle(data, step, only)));
    let busySince = 0;
    for (const [index, step] of data.steps.entries()) {
      if (!step.detail || performance.now() - busySince > FRAME_TIME) {
        await pause(step.detail ? 0 : patience);
        busySince = performance.now();
      }
      if (isStale()) return;
      if (!step.detail) patience = 0;
      await data.load(index).catch((error) => isStale() || Promise.reject(error));
      if (isStale()) return;
      this.#listFunctions();
      this.#links[index].classList.toggle("unchanged", isIdle(data, step, only));
      const light = step.after === NONE ? undefined : trail?.lightIn(data.listings[step.after]);
      const badge = /** @type {HTMLElement} */ (this.#links[index].lastElementChild);
      badge.textContent = String(light?.lines || light?.nearLines || "");
      badge.className = light?.lines ? "" : "near";
      badge.title = "lines that are lit after this pass";
    }
  }

  /**
   * @param {Pane | undefined} pane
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
   * Goes where the reader asks.
   * @param {number} index of a step
   * @param {string} onlyName
   * @param {boolean} isNew whether Back should return to the view before this
   */
  async #move(index, onlyName, isNew) {
    const move = ++this.#moves;
    this.#postponed = undefined;
    if (!this.#data.steps[index].detail) {
      this.#awaited = index;
      await this.#data.load(index);
      if (move !== this.#moves) return;
    }
    this.#awaited = undefined;
    const only = this.#data.functionNamed(onlyName);
    if (only !== this.#only) {
      this.#only = only;
      this.#showSource();
      void this.#survey(0);
    }
    this.#go(index);
    this.#announce(isNew);
  }

  /** @param {number} index of a step that is loaded */
  #go(index) {
    const { steps } = this.#data;
    const step = steps[index];
    this.#current = index;
    this.#listFunctions();
    this.#menu.value = this.#only?.name ?? "";
    this.#links.forEach((link, i) => {
      link.ariaCurrent = i === index ? "step" : null;
      link.setAttribute("tabindex", i === index ? "0" : "-1"); // the whole list is one stop for Tab
    });
    this.#links[index].scrollIntoView({ block: "nearest" });
    if (byId("passes").contains(document.activeElement)) this.#links[index].focus();
    byId("pass-count").textContent = `${index + 1} / ${steps.length}`;
    byId("previous-pass").ariaDisabled = String(index === 0);
    byId("next-pass").ariaDisabled = String(index === steps.length - 1);
    byId("heading").className = step.after === NONE ? "failed" : "";
    byId("heading").replaceChildren(...heading(step));
    byId("explanation").replaceChildren(explanation(step));
    this.panels.offerGraph(this.#data.listings[step.after]?.parts.some((part) => part.size) ?? false);
    this.#showSides();
  }

  #drawGraph() {
    const output = this.#data.listings[this.#data.steps[this.#current].after];
    if (output && !byId("flow").hidden) this.#graph.show(output, this.#trail);
  }

  #isNarrow() {
    return this.#main.clientWidth < SIDE_BY_SIDE_WIDTH * parseFloat(getComputedStyle(document.documentElement).fontSize);
  }

  #showSides() {
    const { steps, listings } = this.#data;
    const step = steps[this.#current];
    /** @type {Column[]} */
    const columns = [
      { listing: listings[step.before], marked: new Set(sums(step.detail?.removed ?? [])), marking: "removed" },
      { listing: listings[step.after] ?? NO_OUTPUT, marked: new Set(sums(step.detail?.added ?? [])), marking: "added" },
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
    if (!this.isReady) return;
    this.#links[this.#current].scrollIntoView({ block: "nearest" });
    this.#source.reveal(this.#source.places(this.#trail ? "lit" : "marked"));
    this.#drawGraph();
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
    this.#drawGraph();
  }

  #countPlaces() {
    byId("places").hidden = this.#places.length === 0;
    byId("place-count").textContent = `${byId("places").dataset.kind} ${this.#place + 1} of ${this.#places.length}`;
  }

  #describe() {
    const status = byId("status");
    if (!this.#trail) {
      const byKey = this.#options.editor ? "Ctrl+Enter in the editor" : "s and then Enter";
      status.textContent = `Click an expression or a variable to follow it, or press ${byKey}.`;
      return;
    }
    const title = [...this.#trail.title.slice(0, 200).replace(/\s+/g, " ")];
    const output = this.#data.listings[this.#data.steps[this.#current].after];
    const remark = (output && this.#trail.lightIn(output).remark) || "Click again to widen, Esc to stop.";
    status.replaceChildren("Following ", element("code", "", title.slice(0, 40).join("") + (title.length > 40 ? "…" : "")), " " + remark);
  }
}

/**
 * @param {string} address
 * @returns {View}
 */
function viewAt(address) {
  const [pass, query] = address.split("?");
  const options = new URLSearchParams(query);
  return { pass, only: options.get("only") ?? "", follow: options.get("follow") ?? "", bookmarks: [] };
}

/**
 * A pass that did not run stands for the one that failed, or else the first.
 * @param {Exploration} data
 * @param {string} name
 */
function stepNamed({ steps }, name) {
  const index = steps.findIndex((step) => step.name === name || step.whole === name);
  return index >= 0 ? index : Math.max(steps.findIndex((step) => step.after === NONE), 0);
}
