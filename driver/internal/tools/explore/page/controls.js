// The keys and the buttons.

import { byId } from "./dom.js";

/** @import { Explorer } from "./explorer.js" */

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

/**
 * @param {Explorer} explorer
 * @param {HTMLElement} root
 */
export function listen(explorer, root) {
  withStorage((storage) => (document.documentElement.dataset.theme = storage.getItem("albsc-theme") ?? ""));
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
    4: () => explorer.panels.toggle("flow"),
    g: () => explorer.enter("graph"),
    e: () => explorer.panels.toggle("explanation"),
    t: switchTheme,
    "?": () => byId("help").click(),
  };
  addEventListener("keydown", (event) => {
    if (!keys[event.key] || event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
    // Menus and editors have their own use for every key, and prose scrolls with the up and down arrows.
    const owners = "select, input, textarea, .editor" + (["ArrowUp", "ArrowDown"].includes(event.key) ? ", article, .messages" : "");
    const target = /** @type {Element} */ (event.target);
    if (!explorer.isReady || target.closest(owners) || !(root.contains(target) || target === document.body)) return;
    if (event.key !== "Escape") event.preventDefault(); // which also closes the list of keys
    keys[event.key](event);
  });
  byId("previous-pass").addEventListener("click", () => explorer.isReady && explorer.step(-1, false));
  byId("next-pass").addEventListener("click", () => explorer.isReady && explorer.step(1, false));
  byId("previous").addEventListener("click", () => explorer.nextPlace(-1));
  byId("next").addEventListener("click", () => explorer.nextPlace(1));
  byId("theme").addEventListener("click", switchTheme);
}
