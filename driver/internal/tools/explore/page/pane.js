// Draws listings. A long one is cut into chunks, and only those in view are coloured: the others
// are plain text, which is cheap, and which the browser's search still finds.

import { NONE } from "./data.js";
import { DARK } from "./light.js";

/** @import { Listing } from "./data.js" */
/** @import { Row } from "./rows.js" */
/** @import { Light } from "./light.js" */
/** @import { Trail } from "./trail.js" */

/**
 * @typedef {object} Column
 * @property {Listing} listing
 * @property {Set<number>} marked tokens that the pass changed, or that an error points at
 * @property {"removed" | "added" | "fault"} marking
 * @property {Set<number>} [focus] lines beside which the others fade
 */

const CHUNK_ROWS = 40;

/**
 * @param {string} tag
 * @param {string} className
 */
export function element(tag, className, text = "") {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

export class Pane {
  /** @type {Column[]} */
  #columns = [];
  /** @type {Row[]} */
  #rows = [];
  /** @type {Light[]} */
  #lights = [];
  #followsVariable = false;
  /** @type {HTMLElement[]} */
  #chunks = [];
  /** @type {Set<number>} the chunks near the screen */
  #visible = new Set();
  /** @type {Set<number>} the chunks that are up to date */
  #drawn = new Set();
  #root;
  #observer;

  /**
   * @param {HTMLElement} root
   * @param {(listing: Listing, token: number, onBlanks: boolean) => void} onToken
   * @param {() => void} onBackground
   */
  constructor(root, onToken, onBackground) {
    this.#root = root;
    this.#observer = new IntersectionObserver((entries) => entries.forEach((entry) => this.#observe(entry)), { root, rootMargin: "50%" });
    const sideOf = (/** @type {Event} */ event) => /** @type {Element} */ (event.target).closest("[data-side]")?.getAttribute("data-side");
    root.addEventListener("mousedown", (event) => {
      root.dataset.selecting = sideOf(event) ?? ""; // so that a drag copies from one side
      if (event.detail > 1) event.preventDefault(); // a second click widens instead of selecting a word
    });
    root.addEventListener("click", (event) => {
      if (getSelection()?.isCollapsed === false) return;
      const { dataset, classList } = /** @type {HTMLElement} */ (event.target);
      if (dataset.token === undefined) onBackground();
      else onToken(this.#columns[Number(sideOf(event))].listing, Number(dataset.token), classList.contains("gap"));
    });
  }

  /**
   * Replaces all that the pane shows. Nothing is coloured until light is called.
   * @param {Column[]} columns
   * @param {Row[]} rows
   * @param {string} whenEmpty
   */
  show(columns, rows, whenEmpty) {
    this.#columns = columns;
    this.#rows = rows;
    this.#observer.disconnect();
    this.#visible.clear();
    this.#chunks = Array.from({ length: Math.ceil(rows.length / CHUNK_ROWS) }, (_, index) => {
      const chunk = element("div", "chunk");
      const own = this.#rowsOf(index);
      chunk.style.setProperty("--rows", String(own.length));
      for (const [side, { listing }] of columns.entries()) {
        chunk.append(element("pre", "", own.map((row) => (row[side] === NONE ? "" : listing.lineText(row[side])) + "\n").join("")));
      }
      this.#observer.observe(chunk);
      return chunk;
    });
    this.#root.style.setProperty("--columns", String(columns.length));
    this.#root.style.setProperty("--digits", String(String(Math.max(...columns.map((c) => c.listing.lineCount))).length));
    this.#root.replaceChildren(...(rows.length > 0 ? this.#chunks : [element("p", "", whenEmpty)]));
    this.#root.scrollTop = 0;
    if (rows.length > 0) this.#visible.add(0);
  }

  /** @param {Trail} [trail] */
  light(trail) {
    this.#lights = this.#columns.map(({ listing }) => trail?.lightIn(listing) ?? DARK);
    this.#followsVariable = trail?.mention !== undefined;
    this.#drawn.clear();
    this.#visible.forEach((index) => this.#draw(index));
  }

  /**
   * The first row of each run of rows that have a token of some kind.
   * @param {"lit" | "near" | "marked"} kind
   * @param {number[]} sides
   */
  places(kind, sides = [...this.#columns.keys()]) {
    const tests = this.#columns.map(({ marked }, side) => {
      const { has, isNear } = this.#lights[side];
      return { lit: has, near: isNear, marked: (/** @type {number} */ token) => marked.has(token) }[kind];
    });
    const found = this.#rows.map((row) => sides.some((side) => this.#tokensOf(row, side).some(tests[side])));
    return [...found.keys()].filter((row) => found[row] && !found[row - 1]);
  }

  /**
   * Scrolls to the first of some rows, unless one of them is in view.
   * @param {number[]} rows
   */
  reveal(rows, always = false) {
    if (rows.length === 0) return;
    const view = this.#root.getBoundingClientRect();
    const topOf = (/** @type {number} */ row) =>
      this.#chunks[Math.floor(row / CHUNK_ROWS)].children[(row % CHUNK_ROWS) * this.#columns.length].getBoundingClientRect().top;
    const inView = (/** @type {number} */ row) =>
      this.#drawn.has(Math.floor(row / CHUNK_ROWS)) && topOf(row) >= view.top && topOf(row) < view.bottom - view.height / 8;
    if (!always && rows.some(inView)) return;
    const index = Math.floor(rows[0] / CHUNK_ROWS);
    [index - 1, index, index + 1].filter((i) => this.#chunks[i]).forEach((i) => this.#draw(i));
    this.#root.scrollTop += topOf(rows[0]) - view.top - view.height / 5;
  }

  /** @param {IntersectionObserverEntry} entry */
  #observe({ target, isIntersecting }) {
    const index = this.#chunks.indexOf(/** @type {HTMLElement} */ (target));
    if (!isIntersecting || index < 0) {
      this.#visible.delete(index);
      return;
    }
    this.#visible.add(index);
    this.#draw(index);
  }

  /** @param {number} index */
  #rowsOf(index) {
    return this.#rows.slice(index * CHUNK_ROWS, (index + 1) * CHUNK_ROWS);
  }

  /**
   * @param {Row} row
   * @param {number} side
   */
  #tokensOf(row, side) {
    const tokens = [];
    const { lineTokens } = this.#columns[side].listing;
    if (row[side] !== NONE) for (let token = lineTokens[row[side]]; token < lineTokens[row[side] + 1]; token++) tokens.push(token);
    return tokens;
  }

  /** @param {number} index */
  #draw(index) {
    if (this.#drawn.has(index)) return;
    this.#drawn.add(index);
    this.#chunks[index].classList.add("drawn");
    this.#chunks[index].replaceChildren(...this.#rowsOf(index).flatMap((row) => this.#columns.map((_, side) => this.#line(row, side))));
  }

  /**
   * @param {Row} row
   * @param {number} side
   */
  #line(row, side) {
    const line = element("div", row[side] === NONE ? "line absent" : "line");
    line.dataset.side = String(side);
    if (row[side] === NONE) return line;
    const { listing, marked, marking, focus } = this.#columns[side];
    const tokens = this.#tokensOf(row, side);
    line.dataset.number = String(row[side] + 1);
    line.classList.toggle("aside", focus?.has(row[side]) === false);
    line.classList.toggle("has-lit", tokens.some(this.#lights[side].has));
    if (marking !== "fault" && tokens.some((token) => marked.has(token))) line.classList.add(marking);
    const code = line.appendChild(element("div", ""));
    for (const token of tokens) {
      const blanks = listing.blanksBefore(token);
      const states = this.#states(side, token);
      if (token === tokens[0]) {
        line.style.setProperty("--indent", String(blanks.replaceAll("\t", "    ").length));
        code.append(element("span", "indent", blanks));
      } else if (blanks) {
        const previous = this.#states(side, token - 1);
        code.append(this.#span(token, ["gap", ...states.filter((state) => previous.includes(state))], blanks));
      }
      code.append(this.#span(token, [listing.classes[token], ...states], listing.spelling(token)));
    }
    return line;
  }

  /**
   * @param {number} side
   * @param {number} token
   */
  #states(side, token) {
    const { listing, marked, marking } = this.#columns[side];
    const { has, isNear } = this.#lights[side];
    const states = [];
    if (marked.has(token)) states.push(marking === "fault" ? "fault" : "changed");
    if (has(token)) states.push("lit");
    if (has(token) && this.#followsVariable && listing.binds(token)) states.push("binding");
    if (!has(token) && isNear(token)) states.push("near");
    return states;
  }

  /**
   * @param {number} token
   * @param {string[]} classes
   * @param {string} text
   */
  #span(token, classes, text) {
    const span = element("span", classes.join(" "), text);
    span.dataset.token = String(token);
    return span;
  }
}
