/** @param {number} n */
function solutions(n) {
  /** @type {number[]} */
  const columns = new Array(n).fill(0);
  let count = 0;
  /** @type {(row: number, column: number, earlier: number) => boolean} */
  const safe = (row, column, earlier) =>
    earlier === row || (clear(column - columns[earlier], row - earlier) && safe(row, column, earlier + 1));
  /** @type {(across: number, down: number) => boolean} */
  const clear = (across, down) => across !== 0 && across !== down && across !== -down;
  /** @param {number} row */
  function place(row) {
    if (row === n) {
      count++;
      return;
    }
    for (let column = 0; column < n; column++) {
      if (safe(row, column, 0)) {
        columns[row] = column;
        place(row + 1);
      }
    }
  }
  place(0);
  return count;
}

console.log(solutions(Number(process.argv[2])));
