// Draws a flow graph in SVG.

import { layOut } from "./layers.js";

/** @import { Block } from "./data.js" */
/** @import { Box, Edge } from "./layers.js" */

/** In the picture's own units, in which the font is 12 high. */
const [LETTER, LINE, PADDING, MARGIN] = [7.3, 15, 6, 18];
const LETTERS_TO_A_LINE = 18;
/** A picture shrinks to fit its panel, but no further than this. */
const LEAST_SCALE = 0.8;

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/** @param {Block[]} blocks */
export function picture(blocks) {
  const texts = blocks.map(({ label, live = [], more }) => [[label], ...wrapped(more ? [...live, `+${more}`] : live)]);
  const sizes = texts.map((lines, i) => ({
    width: Math.max(...lines.map((words) => words.join(" ").length)) * LETTER + 2 * PADDING,
    height: lines.length * LINE + PADDING,
    next: blocks[i].next ?? [],
  }));
  const { boxes, edges, width, height } = layOut(sizes);
  const nodes = blocks.map(({ label, live = [], next = [] }, i) => {
    const { x, y, width, height } = boxes[i];
    const lines = texts[i].map((words, n) => {
      const spans = words.flatMap((word) => [" ", n > 0 && live.includes(word) ? shape("tspan", { "data-name": word }, word) : word]);
      return shape("text", { x, y: y + (n + 1) * LINE - 1, class: n === 0 ? "label" : "" }, ...spans.slice(1));
    });
    const spoken = `${label}. Live: ${live.join(", ") || "nothing"}. Goes to: ${next.map((to) => blocks[to].label).join(", ") || "no block"}.`;
    return shape("g", { id: `block-${i}`, role: "option", "aria-label": spoken }, shape("rect", { x: x - width / 2, y, width, height, rx: 4 }), ...lines);
  });
  const arrows = edges.map((edge) =>
    shape("path", {
      class: edge.isBack ? "edge back" : "edge",
      d: edge.from === edge.to ? selfLoop(boxes[edge.from]) : curve(edge),
      [edge.isBack ? "marker-start" : "marker-end"]: "url(#arrow)",
      "data-from": edge.from,
      "data-to": edge.to,
    }),
  );
  const head = { id: "arrow", viewBox: "0 0 8 8", refX: 8, refY: 4, markerWidth: 8, markerHeight: 8, markerUnits: "userSpaceOnUse", orient: "auto-start-reverse" };
  const full = width + 2 * MARGIN;
  const svg = shape("svg", { viewBox: `${-MARGIN} -2 ${full} ${height + 4}` }, shape("marker", head, shape("path", { d: "M0 0L8 4L0 8z" })), ...arrows, ...nodes);
  svg.style.width = `clamp(${(full * LEAST_SCALE) / 13}rem, 100%, ${full / 13}rem)`;
  return { svg, nodes, boxes };
}

/** @param {string[]} words */
function wrapped(words) {
  /** @type {string[][]} */
  const lines = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last && [...last, word].join(" ").length <= LETTERS_TO_A_LINE) last.push(word);
    else lines.push([word]);
  }
  return lines;
}

/** @param {Edge} edge */
function curve({ route, isBack }) {
  // An edge meets a block on the side that it comes from, and one that goes back keeps clear of its twin.
  const port = (/** @type {Box} */ box, /** @type {Box} */ other) => {
    const reach = box.width * (isBack ? 0.42 : 0.25);
    const lean = isBack ? (other.x < box.x ? -reach : reach) : (other.x - box.x) / 3;
    return box.x + Math.max(-reach, Math.min(reach, lean));
  };
  const steps = route.slice(1).map((lower, i) => {
    const upper = route[i];
    const [from, to, top] = [port(upper, lower), port(lower, upper), upper.y + upper.height];
    const bend = (lower.y - top) * 0.6;
    return `${from} ${top}C${from} ${top + bend} ${to} ${lower.y - bend} ${to} ${lower.y}`;
  });
  return "M" + steps.join("L");
}

/** @param {Box} box */
function selfLoop({ x, y, width, height }) {
  const side = x + width / 2;
  return `M${side} ${y + 5}C${side + 15} ${y} ${side + 15} ${y + height} ${side} ${y + height - 5}`;
}
