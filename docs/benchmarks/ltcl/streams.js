/** @typedef {() => number} Stream */

/**
 * @param {number} n
 * @returns {Stream}
 */
function countFrom(n) {
  return () => ++n;
}

/**
 * @param {Stream} next
 * @param {(n: number) => number} f
 * @returns {Stream}
 */
function mapped(next, f) {
  return () => f(next());
}

/**
 * @param {Stream} next
 * @param {(n: number) => number} keep
 * @returns {Stream}
 */
function filtered(next, keep) {
  return () => {
    let item = next();
    while (keep(item) === 0) item = next();
    return item;
  };
}

/**
 * @param {Stream} next
 * @param {number} count
 * @param {(n: number) => void} visit
 */
function take(next, count, visit) {
  for (; count > 0; count--) visit(next());
}

/** @param {number} factor */
function oneRound(factor) {
  let sum = 0;
  const numbers = mapped(countFrom(factor), (n) => n * 7 + factor);
  const stream = filtered(numbers, (n) => n % 3);
  take(stream, 20, (n) => {
    sum += n;
  });
  return sum;
}

const size = Number(process.argv[2]);
let total = 0;
for (let round = 0; round < size; round++) total = (total + oneRound(round % 1000)) % 1000003;
console.log(total);
