// The flow graph of the function that is in view after the pass.

import { byId, element } from "./dom.js";
import { picture } from "./picture.js";

/** @import { Listing, Part } from "./data.js" */
/** @import { Box } from "./layers.js" */
/** @import { Pane } from "./pane.js" */
/** @import { Trail } from "./trail.js" */

export class FlowGraph {
  /** @type {{listing: Listing, part: Part, nodes: SVGElement[], boxes: Box[]} | undefined} */
  #drawn;
  /** @type {Trail | undefined} */
  #trail;
  /** The index of a block, or -1. */
  #chosen = -1;
  #root = byId("graph");
  #pane;

  /**
   * @param {Pane} pane which has the code
   * @param {(listing: Listing, token: number) => void} onVariable
   */
  constructor(pane, onVariable) {
    this.#pane = pane;
    this.#root.addEventListener("click", (event) => {
      const target = /** @type {SVGElement} */ (event.target);
      const index = this.#drawn?.nodes.findIndex((node) => node.contains(target)) ?? -1;
      this.#choose(index);
      const token = this.#tokensByName().get(target.dataset.name ?? "");
      if (this.#drawn && token !== undefined) onVariable(this.#drawn.listing, token);
    });
    this.#root.addEventListener("focus", () => this.#root.matches(":focus-visible") && this.#chosen < 0 && this.#choose(this.#firstLit()));
    this.#root.addEventListener("keydown", (event) => {
      const isOurs = event.key === "Enter" || event.key.startsWith("Arrow");
      if (!isOurs || !this.#drawn?.nodes.length || event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return;
      event.preventDefault();
      if (this.#chosen < 0) this.#choose(this.#firstLit());
      else if (event.key === "Enter") this.#choose(this.#chosen, true);
      else this.#choose(neighbour(this.#drawn.boxes, this.#chosen, event.key));
    });
  }

  /**
   * Draws a function that has something lit in view, or else the same one for as long as it is in view.
   * @param {Listing} listing
   * @param {Trail | undefined} trail
   */
  show(listing, trail) {
    const lines = this.#pane.linesInView();
    const inView = listing.parts.filter(({ size, first, last }) => size && lines.some((line) => first <= line && line <= last));
    const lit = inView.filter(({ first, last }) => lines.some((line) => first <= line && line <= last && isLit(listing, trail, line, line)));
    const old = this.#drawn;
    const candidates = lit.length > 0 && (trail !== this.#trail || this.#chosen < 0) ? lit : inView;
    const sameName = (/** @type {Part} */ { name }) => name === old?.part.name;
    const part = candidates.find(sameName) ?? candidates[0] ?? listing.parts.find(sameName) ?? listing.parts.find(({ size }) => size);
    if (!part || (part === old?.part && trail === this.#trail)) return;
    this.#trail = trail;
    if (part !== old?.part) this.#draw(listing, part);
    this.#light();
  }

  /**
   * @param {Listing} listing
   * @param {Part} part
   */
  #draw(listing, part) {
    const { svg, nodes = [], boxes = [] } = part.blocks ? picture(part.blocks) : {};
    const isSame = part.name === this.#drawn?.part.name;
    this.#drawn = { listing, part, nodes, boxes };
    this.#choose(-1);
    byId("graph-name").textContent = part.name;
    this.#root.replaceChildren(svg ?? element("p", "", `It has ${part.size} blocks, too many to draw here. Graphviz can draw it from albsc --emit=dot.`));
    if (!isSame) this.#root.scrollTop = 0;
    const start = nodes[0]?.getBoundingClientRect();
    if (start && !isSame) this.#root.scrollLeft += start.x + start.width / 2 - this.#root.getBoundingClientRect().x - this.#root.clientWidth / 2;
  }

  /** Marks the blocks that have lit code, and the variable that is followed wherever it is live. */
  #light() {
    if (!this.#drawn) return;
    const { listing, part, nodes } = this.#drawn;
    part.blocks?.forEach(({ first, last }, i) => nodes[i].classList.toggle("has-lit", isLit(listing, this.#trail, first, last)));
    const [tokens, light] = [this.#tokensByName(), this.#trail?.mention && this.#trail.lightIn(listing)];
    for (const name of this.#root.querySelectorAll("[data-name]")) {
      const token = tokens.get(name.getAttribute("data-name") ?? "");
      name.classList.toggle("followed", token !== undefined && light?.has(token) === true);
    }
    if (this.#chosen < 0) this.#root.querySelector(".has-lit")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  #firstLit() {
    return Math.max(0, this.#drawn?.nodes.findIndex((node) => node.classList.contains("has-lit")) ?? 0);
  }

  /** A mention of each variable of the function. */
  #tokensByName() {
    /** @type {Map<string, number>} */
    const tokens = new Map();
    if (!this.#drawn) return tokens;
    const { listing, part } = this.#drawn;
    const [first, end] = listing.tokensOf(part);
    for (let token = end - 1; token >= first; token--) if (listing.variables[token]) tokens.set(listing.spelling(token), token);
    return tokens;
  }

  /**
   * @param {number} index of a block, or -1
   * @param {boolean} enter whether the keyboard goes to its code
   */
  #choose(index, enter = false) {
    const { nodes = [], part } = this.#drawn ?? {};
    this.#chosen = nodes[index] ? index : -1;
    nodes.forEach((node, i) => (node.ariaSelected = String(i === index)));
    this.#root.setAttribute("aria-activedescendant", nodes[index]?.id ?? "");
    for (const edge of this.#root.querySelectorAll(".edge")) edge.classList.toggle("chosen", edge.matches(`[data-from="${index}"], [data-to="${index}"]`));
    nodes[index]?.scrollIntoView({ block: "nearest", inline: "nearest" });
    this.#pane.point(part?.blocks?.[index], enter);
  }
}

/**
 * @param {Listing} listing
 * @param {Trail | undefined} trail
 * @param {number} first line
 * @param {number} last
 */
function isLit(listing, trail, first, last) {
  const light = trail?.lightIn(listing);
  for (let token = listing.lineTokens[first]; light && token < listing.lineTokens[last + 1]; token++) {
    if (light.lines > 0 ? light.has(token) : light.isNear(token)) return true;
  }
  return false;
}

/**
 * The nearest block in the direction of an arrow key: along the layer, or in the next one.
 * @param {Box[]} boxes
 * @param {number} index
 * @param {string} key
 */
function neighbour(boxes, index, key) {
  const { x, layer } = boxes[index];
  const down = Number(key === "ArrowDown") - Number(key === "ArrowUp");
  const right = Number(key === "ArrowRight") - Number(key === "ArrowLeft");
  const ahead = [...boxes.keys()].filter((i) => boxes[i].layer === layer + down && (down !== 0 || (boxes[i].x - x) * right > 0));
  return ahead.sort((a, b) => Math.abs(boxes[a].x - x) - Math.abs(boxes[b].x - x))[0] ?? index;
}
