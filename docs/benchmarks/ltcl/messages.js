/**
 * @param {number} x
 * @param {number} y
 * @returns {(message: string, amount: number) => number}
 */
function point(x, y) {
  return (message, amount) => {
    if (message === "right") return (x += amount);
    if (message === "up") return (y += amount);
    return x * 3 + y;
  };
}

/** @param {number} size */
function main(size) {
  const recent = new Array(16);
  let total = 0;
  for (let round = 0; round < size; round++) {
    recent[round % 16] = point(round % 100, total % 100);
    const p = recent[round % 16];
    p("right", 2);
    p("up", round % 7);
    total = (total + p("measure", 0)) % 1000003;
  }
  console.log(total);
}

main(Number(process.argv[2]));
