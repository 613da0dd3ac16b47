// The way in, for any page that shows the explorer: a saved one, a watched one, or the playground.
//
//     const explorer = mount(box, { onView: (address, isNew) => … });
//     await explorer.show(outline, (index) => askForDetail(index));
//
// The page needs page.css, and the box needs a height. There is one explorer to a page.
//
// In Go, explore.Run or Begin gives an Exploration. The outline is its Outline() as parsed JSON,
// and askForDetail(index) promises its Detail(index). The explorer asks at once for the pass on
// screen, and for the others one at a time, once the outline has stood for a moment. It asks no more
// of an outline after the next is shown, and a question that is then still open may stay so. An
// outline that is Whole() needs no second argument.

import { listen } from "./controls.js";
import { Exploration } from "./data.js";
import { byId, element } from "./dom.js";
import { Explorer } from "./explorer.js";
import { LAYOUT } from "./layout.js";

/** @import { Outline, Supplier } from "./data.js" */

/**
 * @typedef {object} Options
 * @property {(address: string, isNew: boolean, followed?: [from: number, to: number]) => void} [onView] Hears of every
 *   change of view. isNew says whether Back should return to the one before; followed is a range of the source's text.
 * @property {{element: HTMLElement, focus(): void}} [editor] Takes the place of the source pane. No shortcut fires in it.
 */

/**
 * @param {HTMLElement} box
 * @param {Options} options
 */
export function mount(box, options = {}) {
  const frame = Object.assign(element("div", "frame"), { innerHTML: LAYOUT });
  box.append(element("div", "explorer", frame));
  if (options.editor) {
    byId("source").hidden = true;
    byId("program").append(element("div", "editor", options.editor.element));
  }
  const explorer = new Explorer(frame, options);
  listen(explorer, frame);
  const complain = (/** @type {string} */ text) => void Object.assign(byId("complaint"), { textContent: text, hidden: !text });
  return {
    /**
     * Shows a compilation in place of the last. It keeps the pass, the function, what is followed,
     * the scrolling and the folds; what a program with errors cannot show comes back when it is mended.
     * @param {Outline} outline
     * @param {Supplier} [supply]
     * @param {string} [address] of a view to go to instead
     */
    async show(outline, supply, address) {
      complain("");
      await explorer.show(new Exploration(outline, supply), address);
    },
    /** Goes to an address that onView gave. Before anything is shown, it says where to start. */
    open: (/** @type {string} */ address) => explorer.open(address),
    /** Follows what is at an offset of the source's text, as a click does; again, the expression around it. */
    followAt: (/** @type {number} */ offset) => void (explorer.isReady && explorer.followAt(offset)),
    stopFollowing: () => explorer.follow(undefined),
    /** Says why there is nothing new to show, above what was shown last, until the next show. */
    complain,
  };
}

/** Mounts the explorer as the whole page, with its view in the page's address. */
export function mountAlone() {
  const explorer = mount(document.body, {
    onView(address, isNew) {
      document.title = `${address.split("?")[0]} · ${document.querySelector("h1")?.title}`;
      if (location.hash !== "#" + address) history[isNew ? "pushState" : "replaceState"](null, "", "#" + address);
    },
  });
  const readAddress = () => explorer.open(location.hash.slice(1));
  addEventListener("hashchange", readAddress);
  void readAddress();
  return explorer;
}
