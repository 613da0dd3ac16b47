// Draws listings. A long one is cut into chunks, and only those in view are coloured: the others
// are plain text, which is cheap, and which the browser's search still finds.

import { moved } from "./cursor.js";
import { NONE } from "./data.js";
import { element } from "./dom.js";
import { movedLine } from "./edits.js";
import { findFolds, unfoldedRows } from "./folds.js";
import { DARK } from "./light.js";

/** @import { Listing } from "./data.js" */
/** @import { Fold } from "./folds.js" */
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

/** @typedef {"lit" | "near" | "marked"} Kind Of token. */

/** @typedef {"token" | "blanks" | "line"} Aim What was chosen: a token, the blanks before it, or the line that it starts. */

const CHUNK_ROWS = 40;

export class Pane {
  /** @type {Column[]} */
  #columns = [];
  /** @type {Row[]} */
  #allRows = [];
  /** @type {Row[]} those that no fold hides */
  #rows = [];
  /** @type {Map<Row, Fold>} */
  #folds = new Map();
  /** @type {Set<string>} the library functions that are unfolded, at this pass and every other */
  #open = new Set();
  /** @type {Light[]} */
  #lights = [];
  #followsVariable = false;
  /** @type {HTMLElement[]} */
  #chunks = [];
  /** @type {Set<number>} the chunks near the screen */
  #visible = new Set();
  /** @type {Set<number>} the chunks that are up to date */
  #drawn = new Set();
  /** @type {{row: Row, side: number, stop: number} | undefined} only while the keyboard is in the pane */
  #cursor;
  /** @type {{first: number, last: number} | undefined} */
  #pointed;
  #root;
  #observer;

  /**
   * @param {HTMLElement} root
   * @param {(listing: Listing, token: number, aim: Aim) => void} onToken
   * @param {() => void} onBackground
   * @param {() => void} onFold after the reader has folded or unfolded something
   */
  constructor(root, onToken, onBackground, onFold) {
    this.#root = root;
    this.#observer = new IntersectionObserver((entries) => entries.forEach((entry) => this.#observe(entry)), { root, rootMargin: "50%" });
    const sideOf = (/** @type {Event} */ event) => /** @type {Element} */ (event.target).closest("[data-side]")?.getAttribute("data-side");
    root.addEventListener("mousedown", (event) => {
      this.#putCursor(undefined); // so that the arrow keys step through the passes
      root.dataset.selecting = sideOf(event) ?? ""; // so that a drag copies from one side
      if (event.detail > 1) event.preventDefault(); // a second click widens instead of selecting a word
    });
    const toggleFold = (/** @type {string} */ name) => {
      this.toggleFolds([name]);
      onFold();
    };
    root.addEventListener("click", (event) => {
      if (getSelection()?.isCollapsed === false) return;
      const target = /** @type {HTMLElement} */ (event.target);
      const { fold, token, number } = target.dataset;
      const listing = this.#columns[Number(sideOf(event))]?.listing;
      if (!listing) return;
      const onNumber = number !== undefined && event.offsetX < parseFloat(getComputedStyle(target).paddingLeft);
      if (fold !== undefined) toggleFold(fold);
      else if (token !== undefined) onToken(listing, Number(token), target.classList.contains("gap") ? "blanks" : "token");
      else if (!onNumber) onBackground();
      else if (listing.lineText(Number(number) - 1) !== "") onToken(listing, listing.lineTokens[Number(number) - 1], "line");
    });
    root.addEventListener("keyup", (event) => event.key === "Tab" && !this.#cursor && this.enter());
    root.addEventListener("blur", () => this.#putCursor(undefined));
    root.addEventListener("keydown", (event) => {
      if (!this.#cursor || event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return;
      const { row, side, stop } = this.#cursor;
      const to = moved(event.key, { row: this.#rows.indexOf(row), stop }, this.#rows.length, (i) => this.#stopsIn(this.#rows[i], side));
      if (!to && event.key !== "Enter") return;
      event.preventDefault();
      const fold = this.#closedFold(row);
      if (to) this.#putCursor({ row: this.#rows[to.row], side, stop: to.stop });
      else if (fold) toggleFold(fold.name);
      else onToken(this.#columns[side].listing, this.#tokensOf(row, side)[stop], "token");
    });
  }

  /** Takes the focus, and puts the cursor on something that is lit, or else on the first token in view. */
  enter(side = this.#columns.length - 1) {
    this.#root.focus();
    const rows = this.#rows.filter((row) => this.#stopsIn(row, side) > 0);
    const inView = this.#rows.filter((row, i) => this.#isInView(i) && this.#stopsIn(row, side) > 0);
    const row = [...inView, ...rows].find((one) => this.#holds([one], "lit", [side])) ?? inView[0] ?? rows[0];
    this.#putCursor(row && { row, side, stop: Math.max(0, this.#tokensOf(row, side).findIndex(this.#lights[side].has)) });
  }

  /** The lines of the last column that are on screen. */
  linesInView() {
    const rows = [...this.#drawn].sort((a, b) => a - b).flatMap((chunk) => this.#rowsOf(chunk).filter((_, i) => this.#isInView(chunk * CHUNK_ROWS + i)));
    return rows.filter((row) => !this.#closedFold(row)).map((row) => row[row.length - 1]).filter((line) => line !== NONE);
  }

  /**
   * Puts a bar beside some lines of the last column, and scrolls to them.
   * @param {{first: number, last: number} | undefined} lines
   * @param {boolean} enter whether to put the cursor there too
   */
  point(lines, enter = false) {
    this.#pointed = lines;
    this.#redraw();
    const side = this.#columns.length - 1;
    const at = this.#rows.findIndex((row) => row[side] === lines?.first);
    if (at < 0) return;
    this.reveal([at]);
    if (!enter) return;
    this.#root.focus();
    this.#putCursor({ row: this.#rows[at], side, stop: 0 });
  }

  /** Finds the cursor a new place if its own is gone. */
  keepCursor() {
    if (!this.#cursor) return;
    const { row, side, stop } = this.#cursor;
    if (!this.#rows.includes(row) || stop >= this.#stopsIn(row, side)) this.enter(Math.min(side, this.#columns.length - 1));
  }

  /** @param {{row: Row, side: number, stop: number} | undefined} cursor */
  #putCursor(cursor) {
    this.#cursor = cursor;
    this.#root.querySelector(".cursor")?.classList.remove("cursor");
    if (!cursor) return;
    const index = Math.floor(this.#rows.indexOf(cursor.row) / CHUNK_ROWS);
    this.#drawn.delete(index);
    this.#draw(index);
    this.#root.querySelector(".cursor")?.scrollIntoView({ block: "nearest" });
  }

  /**
   * At how many places in a row the cursor can stand.
   * @param {Row} row
   * @param {number} side
   */
  #stopsIn(row, side) {
    if (!this.#closedFold(row)) return this.#tokensOf(row, side).length;
    return Number(this.#behind(row).some((hidden) => this.#tokensOf(hidden, side).length > 0));
  }

  /** @param {Row} row */
  #closedFold(row) {
    const fold = this.#folds.get(row);
    return fold && !this.#open.has(fold.name) ? fold : undefined;
  }

  /**
   * Replaces all that the pane shows. Nothing is coloured until light is called.
   * @param {Column[]} columns
   * @param {Row[]} rows
   * @param {string} whenEmpty
   * @param {boolean} foldsLibrary
   */
  show(columns, rows, whenEmpty, foldsLibrary) {
    this.#columns = columns;
    this.#allRows = rows;
    this.#pointed = undefined;
    this.#folds = foldsLibrary ? findFolds(columns.map((column) => column.listing), rows) : new Map();
    this.#rows = [];
    this.#root.style.setProperty("--columns", String(columns.length));
    this.#root.style.setProperty("--digits", String(String(Math.max(...columns.map((c) => c.listing.lineCount))).length));
    this.#root.replaceChildren(...(rows.length > 0 ? [] : [element("p", "", whenEmpty)]));
    this.#layOut();
    this.#root.scrollTop = 0;
  }

  /** Makes new chunks from the first row that differs on. The earlier ones stay, so that nothing jumps. */
  #layOut() {
    const rows = unfoldedRows(this.#allRows, this.#folds, this.#open);
    const firstNew = rows.findIndex((row, i) => row !== this.#rows[i]);
    const kept = Math.floor((firstNew < 0 ? rows.length : firstNew) / CHUNK_ROWS);
    this.#rows = rows;
    for (const [i, chunk] of this.#chunks.splice(kept).entries()) {
      this.#observer.unobserve(chunk);
      this.#visible.delete(kept + i);
      chunk.remove();
    }
    while (this.#chunks.length * CHUNK_ROWS < rows.length) this.#chunks.push(this.#root.appendChild(this.#plainChunk(this.#chunks.length)));
    if (this.#chunks[kept]) this.#visible.add(kept);
  }

  /** @param {number} index */
  #plainChunk(index) {
    const chunk = element("div", "chunk");
    const own = this.#rowsOf(index);
    chunk.style.setProperty("--rows", String(own.length));
    for (const [side, { listing }] of this.#columns.entries()) {
      chunk.append(element("pre", "", own.map((row) => (row[side] === NONE ? "" : listing.lineText(row[side])) + "\n").join("")));
    }
    this.#observer.observe(chunk);
    return chunk;
  }

  #redraw() {
    this.#drawn.clear();
    this.#visible.forEach((index) => this.#draw(index));
  }

  /**
   * Unfolds some library functions, or folds them if all are unfolded.
   * @param {string[]} names
   */
  toggleFolds(names = [...this.#folds.values()].map((fold) => fold.name)) {
    const wereOpen = names.every((name) => this.#open.has(name));
    names.forEach((name) => (wereOpen ? this.#open.delete(name) : this.#open.add(name)));
    this.#layOut();
    this.#redraw();
  }

  /**
   * Library code that the trail leads into unfolds.
   * @param {Trail} [trail]
   */
  light(trail) {
    this.#lights = this.#columns.map(({ listing }) => trail?.lightIn(listing) ?? DARK);
    this.#followsVariable = trail?.mention !== undefined;
    const closed = [...this.#folds.values()].filter((fold) => trail && !this.#open.has(fold.name));
    const reached = closed.filter(({ rows }) => this.#holds(rows, "lit") || this.#holds(rows, "near"));
    if (reached.length > 0) this.toggleFolds(reached.map((fold) => fold.name));
    else this.#redraw();
  }

  /**
   * Whether some rows have a token of some kind.
   * @param {Row[]} rows
   * @param {Kind} kind
   * @param {number[]} sides
   */
  #holds(rows, kind, sides = [...this.#columns.keys()]) {
    return sides.some((side) => {
      const { has, isNear } = this.#lights[side];
      const test = { lit: has, near: isNear, marked: (/** @type {number} */ token) => this.#columns[side].marked.has(token) }[kind];
      return rows.some((row) => this.#tokensOf(row, side).some(test));
    });
  }

  /**
   * The rows that a row stands for: itself, or all of a fold that is not open.
   * @param {Row} row
   */
  #behind(row) {
    return this.#closedFold(row)?.rows ?? [row];
  }

  /**
   * The first row of each run of rows that have a token of some kind.
   * @param {Kind} kind
   * @param {number[]} sides
   */
  places(kind, sides = [...this.#columns.keys()]) {
    const found = this.#rows.map((row) => this.#holds(this.#behind(row), kind, sides));
    return [...found.keys()].filter((row) => found[row] && !found[row - 1]);
  }

  /**
   * Scrolls to the first of some rows, unless one of them is in view.
   * @param {number[]} rows
   */
  reveal(rows, always = false) {
    if (rows.length === 0 || (!always && rows.some((row) => this.#isInView(row)))) return;
    const index = Math.floor(rows[0] / CHUNK_ROWS);
    [index - 1, index, index + 1].filter((i) => this.#chunks[i]).forEach((i) => this.#draw(i));
    this.#root.scrollTop += this.#topOf(rows[0]) - this.#root.clientHeight / 5;
  }

  /** Notes what is at the top of the pane, and gives a function that brings it back there, in whatever the pane shows by then. */
  bookmark() {
    const row = this.#rows.findIndex((_, i) => this.#drawn.has(Math.floor(i / CHUNK_ROWS)) && this.#topOf(i) >= 0);
    if (row < 0 || this.#root.scrollTop === 0) return () => void (this.#root.scrollTop = 0);
    const side = this.#rows[row].findLastIndex((line) => line !== NONE);
    const [old, line, top] = [this.#columns[side].listing, this.#rows[row][side], this.#topOf(row)];
    return () => {
      const moved = this.#columns[side] ? movedLine(old, this.#columns[side].listing, line) : NONE;
      const at = this.#rows.findIndex((other) => other[side] >= moved);
      if (at < 0) return;
      this.reveal([at], true);
      this.#root.scrollTop += this.#topOf(at) - top;
    };
  }

  /**
   * How far below the top of the pane a row is. Its chunk must be drawn.
   * @param {number} row
   */
  #topOf(row) {
    const line = this.#chunks[Math.floor(row / CHUNK_ROWS)].children[(row % CHUNK_ROWS) * this.#columns.length];
    return line.getBoundingClientRect().top - this.#root.getBoundingClientRect().top;
  }

  /** @param {number} row */
  #isInView(row) {
    return this.#drawn.has(Math.floor(row / CHUNK_ROWS)) && this.#topOf(row) >= 0 && this.#topOf(row) < (this.#root.clientHeight * 7) / 8;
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
    this.#root.dispatchEvent(new Event("drawn")); // after a long scroll, only now is there anything in view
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
    if (!this.#cursor) return;
    const { row, side, stop } = this.#cursor;
    const line = this.#chunks[index].children[this.#rowsOf(index).indexOf(row) * this.#columns.length + side];
    line?.querySelectorAll("[data-token]:not(.gap), .fold")[stop]?.classList.add("cursor");
  }

  /**
   * @param {Row} row
   * @param {number} side
   */
  #line(row, side) {
    const line = element("div", row[side] === NONE ? "line absent" : "line");
    line.dataset.side = String(side);
    const fold = this.#folds.get(row);
    if (fold && !this.#open.has(fold.name)) return this.#foldedLine(line, fold, side);
    if (row[side] === NONE) return line;
    const { listing, marked, marking, focus } = this.#columns[side];
    const tokens = this.#tokensOf(row, side);
    line.dataset.number = String(row[side] + 1);
    line.classList.toggle("aside", focus?.has(row[side]) === false);
    if (side === row.length - 1 && this.#pointed && this.#pointed.first <= row[side] && row[side] <= this.#pointed.last) line.classList.add("pointed");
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
    if (fold) code.append(this.#foldButton(fold, "fold"));
    return line;
  }

  /**
   * @param {HTMLElement} line
   * @param {Fold} fold
   * @param {number} side
   */
  #foldedLine(line, fold, side) {
    const { listing, marking } = this.#columns[side];
    const lines = fold.rows.map((row) => row[side]).filter((number) => number !== NONE && listing.lineText(number) !== "");
    line.className = lines.length > 0 ? "line folded" : "line absent";
    if (lines.length === 0) return line;
    line.dataset.number = String(lines[0] + 1);
    line.classList.toggle(marking, this.#holds(fold.rows, "marked", [side]));
    const name = listing.parts.find((part) => part.first <= lines[0] && lines[0] <= part.last)?.name;
    line.append(this.#foldButton(fold, `${name} · library, ${lines.length} ${lines.length === 1 ? "line" : "lines"}`));
    return line;
  }

  /**
   * @param {Fold} fold
   * @param {string} text
   */
  #foldButton(fold, text) {
    const button = element("button", "fold", text);
    button.dataset.fold = fold.name;
    button.tabIndex = -1; // the cursor reaches it
    button.ariaExpanded = String(this.#open.has(fold.name));
    return button;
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
