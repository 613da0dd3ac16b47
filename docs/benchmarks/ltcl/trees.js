/** @typedef {{left: Tree, label: number, right: Tree} | null} Tree */

/**
 * @param {number} depth
 * @param {number} label
 * @returns {Tree}
 */
function grow(depth, label) {
  return depth === 0 ? null : { left: grow(depth - 1, label + 1), label, right: grow(depth - 1, label + 2) };
}

/**
 * @param {Tree} tree
 * @returns {number}
 */
function total(tree) {
  return tree === null ? 0 : total(tree.left) + tree.label + total(tree.right);
}

const size = Number(process.argv[2]);
let sum = 0;
for (let round = 0; round < size; round++) sum = (sum + total(grow(15, round % 100))) % 1000003;
console.log(sum);
