// The menus from which to open a program.

import { byId, element } from "../../explore/page/dom.js";
import { Draft } from "./drafts.js";
import { workOf } from "./work.js";

/** @import { Work } from "./work.js" */

/** @param {string} id */
export const menu = (id) => /** @type {HTMLSelectElement} */ (byId(id));

/** @param {string} name */
const extensionOf = (name) => name.slice(name.lastIndexOf("."));

export class Menus {
  /** @type {(() => Draft)[]} what each option of the menu of programs opens */
  #choices = [];
  #examples;

  /**
   * @param {Work[]} examples
   * @param {(draft: Draft) => void} open
   */
  constructor(examples, open) {
    this.#examples = examples;
    menu("language").addEventListener("change", () => open(new Draft(this.#startersIn(menu("language").value)[0])));
    menu("open").addEventListener("change", () => open(this.#choices[menu("open").selectedIndex]()));
  }

  /** What to open when the address does not say. */
  get usual() {
    return Draft.all()[0] ?? new Draft(this.#examples[0]);
  }

  /** @param {Draft} current */
  show(current) {
    const { name, optimise, backEnd } = current.work;
    const starters = this.#startersIn(extensionOf(name));
    const drafts = Draft.all();
    const starter = current.isStored ? undefined : starters.find(({ text }) => text === current.work.text);
    if (!starter && !drafts.some(({ key }) => key === current.key)) drafts.unshift(current);
    const when = (/** @type {number} */ time) => (time ? ", " + new Date(time).toLocaleString([], { dateStyle: "short", timeStyle: "short" }) : "");
    const group = (/** @type {string} */ label, /** @type {Node[]} */ options) => Object.assign(element("optgroup", "", ...options), { label, hidden: !options[0] });
    menu("open").replaceChildren(
      group("Start from", starters.map((work) => new Option(work.text ? work.name : "an empty file", "", false, work === starter))),
      group("Yours", drafts.map(({ key, work, time }) => new Option(work.name + when(time), "", false, key === current.key))),
    );
    this.#choices = [...starters.map((work) => () => new Draft(work)), ...drafts.map((draft) => () => Draft.load(draft.key) ?? draft)];
    menu("language").value = extensionOf(name);
    menu("level").value = optimise ? "2" : "0";
    menu("back-end").value = backEnd;
    byId("forget").hidden = !current.isStored;
  }

  /** @param {string} extension */
  #startersIn(extension) {
    return [...this.#examples.filter(({ name }) => name.endsWith(extension)), workOf({ name: "program" + extension, text: "" })];
  }
}
