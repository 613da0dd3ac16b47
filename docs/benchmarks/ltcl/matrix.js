/**
 * @param {number} n
 * @param {number} step
 */
function matrix(n, step) {
  return Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => (i * step + j) % 100));
}

/**
 * @param {number[][]} a
 * @param {number[][]} b
 * @param {number} n
 */
function multiply(a, b, n) {
  const product = [];
  for (let i = 0; i < n; i++) {
    const left = a[i];
    const row = [];
    for (let j = 0; j < n; j++) {
      let sum = 0;
      for (let k = 0; k < n; k++) sum += left[k] * b[k][j];
      row.push(sum);
    }
    product.push(row);
  }
  return product;
}

const size = Number(process.argv[2]);
let hash = 0;
for (const row of multiply(matrix(size, 3), matrix(size, 7), size)) {
  for (const item of row) hash = (hash * 31 + item) % 1000003;
}
console.log(hash);
