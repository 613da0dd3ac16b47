// What the page says in words: the lists of passes and functions, and the heading and explanation of a pass.

import { NONE } from "./data.js";
import { element } from "./dom.js";

/** @import { Definition, Detail, Exploration, Step } from "./data.js" */

/**
 * @typedef {object} Note
 * @property {string} from the name of a language
 * @property {string} to
 * @property {string} [text]
 * @property {boolean} [optimises]
 * @property {{isCode?: boolean, text: string}[]} paragraphs
 * @property {[sort: string, shape: string][]} [added]
 * @property {[sort: string, shape: string][]} [removed]
 * @property {string[]} [invariants]
 * @property {{keyword: string, before: number, after: number}[]} [tallies]
 */

const code = (/** @type {string} */ text) => element("code", "", text);
const titled = (/** @type {HTMLElement} */ made, /** @type {string} */ title) => Object.assign(made, { title });

/** @param {Exploration} data */
export function title({ file, optimise }) {
  return titled(element("h1", "", element("span", "", "albsc"), " " + file, ...(optimise ? [] : [" ", element("span", "", "-O0")])), file);
}

/** @param {Exploration} data */
export function passList({ passes }) {
  return passes.flatMap(({ name, summary, stepOf, before, after, replaced, messages }, i) => {
    const outcome = before === NONE ? "unreached" : after === NONE ? "failed" : "changed";
    const link = titled(element("a", outcome + (stepOf ? " step" : ""), element("span", "", name)), summary);
    if (before !== NONE) link.setAttribute("href", "#" + name);
    if (replaced) link.append(titled(element("i", "", "*"), "replaced by a command"));
    if (messages && after !== NONE) link.append(titled(element("i", "", "!"), "has warnings"));
    link.append(element("b", ""));
    return stepOf && stepOf !== passes[i - 1]?.stepOf ? [element("p", "sequence", stepOf + ":"), link] : [link];
  });
}

/** @param {Exploration} data */
export function functionOptions({ functions }) {
  const option = (/** @type {Definition} */ { name }) => new Option(name, name);
  const library = Object.assign(element("optgroup", "", ...functions.filter((f) => f.library).map(option)), { label: "library code" });
  return [new Option("the whole program", ""), ...functions.filter((f) => !f.library).map(option), ...(library.firstChild ? [library] : [])];
}

/** @param {Step} step which is loaded */
export function heading({ name, summary, after, replaced, messages, detail }) {
  const { note, output, renames } = /** @type {Detail} */ (detail);
  const result = after === NONE ? element("h3", "after", "No output: the pass failed") : element("h3", "after", "After ", code(note.to));
  const remark = (/** @type {string} */ text) => result.append(" ", element("em", "", text));
  if (after !== NONE && !output) remark(replaced ? "nothing changed (a dump numbers its variables afresh)" : "nothing changed");
  if (renames) remark("only the names of variables changed");
  if (replaced) remark("by --replace-pass");
  return [
    element("h2", "", name + " ", element("small", "", summary)),
    ...(messages ? [element("pre", "messages", messages)] : []),
    element("h3", "before", "Before ", code(note.from)),
    result,
  ];
}

/** @param {Step} step which is loaded */
export function explanation({ detail }) {
  const { note } = /** @type {Detail} */ (detail);
  const purpose = element("section", "purpose", ...note.paragraphs.map(({ isCode, text }) => element(isCode ? "pre" : "p", "", text)));
  const forms = element("section", "forms", element("h4", "", "Forms"), formsChanged(note));
  if (note.invariants) forms.append(element("h4", "", "From here on"), ...note.invariants.map((rule) => element("p", "", rule)));
  const tallies = note.tallies?.map(({ keyword, before, after }) =>
    element("li", after > before ? "added" : "removed", keyword + " ", element("span", "", `${before} → ${after}`)),
  );
  if (tallies) forms.append(element("h4", "", "In this program"), element("ul", "tallies", ...tallies));
  return element("article", "", purpose, forms);
}

/** @param {Note} note */
function formsChanged({ from, to, text, optimises, added = [], removed = [] }) {
  if (from === to) return element("p", "", "It stays within the language ", code(to), optimises ? ". -O0 leaves it out." : ".");
  if (added.length + removed.length === 0) return element("p", "", code(to), " has the same forms as ", code(from), ".");
  if (text) return element("p", "", "It removes every form of ", code(from), ". What it writes is text: " + text);
  const item = (/** @type {string} */ kind, /** @type {string} */ sign) => (/** @type {string[]} */ [sort, shape]) =>
    element("li", kind, element("span", "", `${sign} ${sort}`), " " + shape);
  return element("ul", "grammar", ...added.map(item("added", "+")), ...removed.map(item("removed", "−")));
}
