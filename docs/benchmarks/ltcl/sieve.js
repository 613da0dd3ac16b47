/** @param {number} limit */
function countPrimes(limit) {
  /** @type {number[]} */
  const composite = new Array(limit).fill(0);
  let count = 0;
  for (let n = 2; n < limit; n++) {
    if (composite[n] === 1) continue;
    count++;
    for (let multiple = n + n; multiple < limit; multiple += n) composite[multiple] = 1;
  }
  return count;
}

const size = Number(process.argv[2]);
let total = 0;
for (let round = 0; round < size; round++) total += countPrimes(1000000 + round);
console.log(total);
