// The editor. It knows no language: its colours are the explorer's, and all else comes from the analysis.

import { autocompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState, StateEffect, StateField } from "@codemirror/state";
import { activateHover, Decoration, EditorView, hoverTooltip, keymap, lineNumbers } from "@codemirror/view";
import { Listing } from "../../explore/page/data.js";
import { element } from "../../explore/page/dom.js";

/** @import { CompletionContext } from "@codemirror/autocomplete" */
/** @import { DecorationSet } from "@codemirror/view" */
/** @import { PackedListing } from "../../explore/page/data.js" */
/** @import { Position, Remark } from "./answers.js" */

/**
 * @typedef {object} Owner
 * @property {(text: string) => void} onEdit
 * @property {(offset: number) => void} follow takes an offset into the source as the compiler has it
 * @property {() => void} stopFollowing
 * @property {(method: "hover" | "completions", at: Position) => Promise<Remark | null | undefined>} ask
 */

/** Marks on the text, which move with it until they are replaced. */
class Marks {
  /** @type {import("@codemirror/state").StateEffectType<DecorationSet>} */
  #replacement = StateEffect.define();
  field = StateField.define({
    create: () => Decoration.none,
    update: (marks, { effects, changes }) => effects.find((effect) => effect.is(this.#replacement))?.value ?? marks.map(changes),
    provide: (field) => EditorView.decorations.from(field),
  });

  /**
   * @param {EditorView} view
   * @param {[from: number, to: number, className: string][]} marks in order
   */
  set(view, marks) {
    const ranges = marks.filter(([, to]) => to <= view.state.doc.length).map(([from, to, name]) => Decoration.mark({ class: name }).range(from, to));
    view.dispatch({ effects: this.#replacement.of(Decoration.set(ranges)) });
  }
}

export class Editor {
  view = new EditorView();
  #colours = new Marks();
  #light = new Marks();
  #owner;

  /** @param {Owner} owner */
  constructor(owner) {
    this.#owner = owner;
  }

  /**
   * Starts on another text, with nothing to undo.
   * @param {string} doc
   */
  open(doc) {
    const extensions = [
      lineNumbers(),
      history(),
      bracketMatching(),
      this.#colours.field,
      this.#light.field,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Program" }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && this.#owner.onEdit(state.doc.toString())),
      hoverTooltip((_, offset) => this.#hover(offset), { hideOnChange: true }),
      // Nothing is selected at first, so the list can take an arrow key at once.
      autocompletion({ override: [(context) => this.#complete(context)], icons: false, selectOnOpen: false, interactionDelay: 0, activateOnTypingDelay: 300 }),
      EditorView.domEventHandlers({ click: (event) => (event.ctrlKey || event.metaKey) && this.follow() }),
      EditorView.clickAddsSelectionRange.of(() => false),
      // Nothing takes Tab, so that it always leaves the editor.
      keymap.of([{ key: "Mod-Enter", run: () => this.follow() }, { key: "Mod-i", run: describe }, ...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
      keymap.of([{ key: "Escape", run: () => this.#stopFollowing() }]),
    ];
    this.view.setState(EditorState.create({ doc, extensions }));
  }

  /** Follows what is at the cursor, or else the word that ends there. */
  follow() {
    const { state } = this.view;
    const { from } = state.selection.main;
    this.#owner.follow((state.wordAt(from)?.from ?? from) - this.#preambleLength());
    return true;
  }

  #stopFollowing() {
    const isFollowing = this.view.state.field(this.#light.field).size > 0;
    if (isFollowing) this.#owner.stopFollowing();
    return isFollowing;
  }

  /** @param {PackedListing} source */
  colour(source) {
    const { starts, lengths, classes } = new Listing(source);
    const preamble = this.#preambleLength();
    this.#colours.set(this.view, lengths.map((length, i) => [preamble + starts[i], preamble + starts[i] + length, classes[i]]));
  }

  /** @param {[from: number, to: number]} [range] of the source */
  light(range) {
    const preamble = this.#preambleLength();
    this.#light.set(this.view, range ? [[preamble + range[0], preamble + range[1], "followed"]] : []);
    if (range && !this.view.hasFocus) this.view.dispatch({ effects: EditorView.scrollIntoView(Math.min(preamble + range[0], this.view.state.doc.length)) });
  }

  /** @param {Remark[]} remarks */
  underline(remarks) {
    const diagnostics = remarks.map(({ from, to, text, more, isWarning }) => ({
      from: this.#offsetOf(from),
      to: Math.max(this.#offsetOf(from), this.#offsetOf(to)),
      severity: /** @type {"warning" | "error"} */ (isWarning ? "warning" : "error"),
      message: more ? `${text}\nhint: ${more}` : text,
    }));
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  /** Of the byte order mark and the #! line, which the compiler leaves out of the source. */
  #preambleLength() {
    return /^\ufeff*(#!.*)?/.exec(this.view.state.doc.line(1).text)?.[0].length ?? 0;
  }

  /** @param {Position} position */
  #offsetOf({ line, character }) {
    const { doc } = this.view.state;
    return line < doc.lines ? Math.min(doc.line(line + 1).from + character, doc.line(line + 1).to) : doc.length;
  }

  /**
   * Gives nothing if the text has changed by the time of the answer.
   * @param {"hover" | "completions"} method
   * @param {number} offset
   */
  async #ask(method, offset) {
    const { doc } = this.view.state;
    const line = doc.lineAt(offset);
    const remark = await this.#owner.ask(method, { line: line.number - 1, character: offset - line.from });
    return doc === this.view.state.doc ? remark : undefined;
  }

  /** @param {number} offset */
  async #hover(offset) {
    const found = await this.#ask("hover", offset);
    if (!found) return null;
    const dom = element("div", "hover", element("pre", "", found.text), element("p", "", found.more ?? ""));
    return { pos: this.#offsetOf(found.from), end: this.#offsetOf(found.to), above: true, create: () => ({ dom }) };
  }

  /** @param {CompletionContext} context */
  async #complete(context) {
    const found = (context.explicit || context.matchBefore(/\p{L}[\p{L}\p{N}_]*/u)) && (await this.#ask("completions", context.pos));
    return found ? { from: this.#offsetOf(found.from), options: found.choices ?? [], validFor: /^[\p{L}\p{N}_]+$/u } : null;
  }
}

/**
 * Shows for the cursor what the mouse gets by hovering.
 * @param {EditorView} view
 */
function describe(view) {
  activateHover(view, view.state.selection.main.head, 1, { until: ({ docChanged, selection }) => docChanged || selection !== undefined });
  return true;
}
