/**
 * @param {number[]} items
 * @param {number} i
 * @param {number} j
 */
function swap(items, i, j) {
  const held = items[i];
  items[i] = items[j];
  items[j] = held;
}

/**
 * @param {number[]} items
 * @param {number} low
 * @param {number} high
 */
function sort(items, low, high) {
  if (low >= high) return;
  const pivot = items[(low + high) >> 1];
  let i = low;
  let j = high;
  while (i <= j) {
    while (items[i] < pivot) i++;
    while (items[j] > pivot) j--;
    if (i <= j) swap(items, i++, j--);
  }
  sort(items, low, j);
  sort(items, i, high);
}

const size = Number(process.argv[2]);
/** @type {number[]} */
const numbers = new Array(size);
for (let i = 0, seed = 1; i < size; i++) numbers[i] = seed = (seed * 1103 + 12345) % 1000003;
sort(numbers, 0, size - 1);
console.log(numbers.reduce((hash, n) => (hash * 31 + n) % 1000003, 0));
