// Lays a flow graph out in layers, after Sugiyama: the edges that close loops are turned round, each
// block goes below all that lead to it, a long edge gets a lane in each layer that it crosses, and
// then everything moves towards its neighbours.

/**
 * @typedef {object} Box A block, or a lane.
 * @property {number} width
 * @property {number} height
 * @property {number} layer
 * @property {number} x of its middle
 * @property {number} y of its top
 * @property {Box[]} above
 * @property {Box[]} below
 */

/** @typedef {{from: number, to: number, isBack: boolean, route: Box[]}} Edge Its route runs downwards, from block to block. */

const [GAP_X, GAP_Y, SWEEPS] = [12, 26, 4];

/**
 * @param {{width: number, height: number, next: number[]}[]} blocks of which the first is the start
 * @returns {{boxes: Box[], edges: Edge[], width: number, height: number}}
 */
export function layOut(blocks) {
  const { order, edges } = search(blocks.map(({ next }) => next));
  /** @type {Box[]} */
  const boxes = blocks.map(({ width, height }) => ({ width, height, layer: 0, x: 0, y: 0, above: [], below: [] }));
  for (const block of order) {
    for (const { from, to, isBack } of edges) if (from === block && !isBack) boxes[to].layer = Math.max(boxes[to].layer, boxes[from].layer + 1);
  }
  /** @type {Box[][]} */
  const layers = [];
  const add = (/** @type {Box} */ box) => ((layers[box.layer] ??= []).push(box), box);
  order.forEach((block) => add(boxes[block]));

  /** @type {Map<string, Box>} edges that end at one block share their lanes */
  const lanes = new Map();
  for (const edge of edges.filter(({ from, to }) => from !== to)) {
    const [top, bottom] = (edge.isBack ? [edge.to, edge.from] : [edge.from, edge.to]).map((block) => boxes[block]);
    edge.route = [top];
    for (let layer = top.layer + 1; layer < bottom.layer; layer++) {
      const key = `${edge.to} ${layer}`;
      const lane = lanes.get(key) ?? add({ width: 0, height: 0, layer, x: 0, y: 0, above: [], below: [] });
      lanes.set(key, lane);
      edge.route.push(lane);
    }
    edge.route.push(bottom);
    edge.route.slice(1).forEach((lower, i) => {
      if (lower.above.includes(edge.route[i])) return;
      lower.above.push(edge.route[i]);
      edge.route[i].below.push(lower);
    });
  }
  return { boxes, edges, ...place(layers) };
}

/**
 * A depth-first search finds the edges that close loops, and an order in which all the others go forwards.
 * @param {number[][]} successors
 */
function search(successors) {
  /** @type {Edge[]} */
  const edges = [];
  /** @type {number[]} */
  const order = [];
  /** @type {("open" | "done")[]} */
  const states = [];
  const visit = (/** @type {number} */ from) => {
    if (states[from]) return;
    states[from] = "open";
    for (const to of successors[from].toReversed()) {
      edges.push({ from, to, isBack: states[to] === "open", route: [] });
      visit(to);
    }
    states[from] = "done";
    order.unshift(from);
  };
  successors.forEach((_, block) => visit(block));
  return { order, edges };
}

/** @param {Box[][]} layers */
function place(layers) {
  const span = (/** @type {Box[]} */ layer) => layer.reduce((sum, box) => sum + box.width + GAP_X, -GAP_X);
  const width = Math.max(...layers.map(span));
  layers.forEach((layer) => pack(layer, layer.map(() => width / 2), width));
  for (let sweep = 0; sweep <= SWEEPS; sweep++) {
    for (const layer of sweep % 2 === 0 ? layers : layers.toReversed()) {
      const wanted = (/** @type {Box} */ box) => {
        const others = sweep % 2 === 0 ? box.above : box.below;
        return others.length > 0 ? others.reduce((sum, other) => sum + other.x, 0) / others.length : box.x;
      };
      layer.sort((a, b) => wanted(a) - wanted(b));
      pack(layer, layer.map(wanted), width);
    }
  }
  let y = 0;
  for (const layer of layers) {
    const height = Math.max(...layer.map((box) => box.height));
    layer.forEach((box) => Object.assign(box, { y, height }));
    y += height + GAP_Y;
  }
  return { width, height: y - GAP_Y };
}

/**
 * Puts the boxes of a layer near where they want to be, in order and within a width. That is halfway
 * between pushing those that overlap to the right and pushing them to the left.
 * @param {Box[]} layer
 * @param {number[]} wanted
 * @param {number} width
 */
function pack(layer, wanted, width) {
  const pushed = (/** @type {number[]} */ xs, /** @type {number} */ direction) => {
    const result = [...xs];
    let edge = direction > 0 ? 0 : width;
    for (const i of direction > 0 ? layer.keys() : [...layer.keys()].reverse()) {
      const half = (direction * layer[i].width) / 2;
      result[i] = (direction > 0 ? Math.max : Math.min)(xs[i], edge + half);
      edge = result[i] + half + direction * GAP_X;
    }
    return result;
  };
  const [right, left] = [pushed(pushed(wanted, 1), -1), pushed(pushed(wanted, -1), 1)];
  layer.forEach((box, i) => (box.x = (right[i] + left[i]) / 2));
}
