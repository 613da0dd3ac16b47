// Library code is folded away, a function at a time, until it is asked for.

import { NONE } from "./data.js";

/** @import { Listing } from "./data.js" */
/** @import { Row } from "./rows.js" */

/** @typedef {{name: string, rows: Row[]}} Fold The rows of one library function, on either side. */

/**
 * Finds the folds among some rows. A row that has any of the program's own code is in none.
 * @param {Listing[]} listings of the sides
 * @param {Row[]} rows
 * @returns {Map<Row, Fold>} each by its first row
 */
export function findFolds(listings, rows) {
  const partsByLine = listings.map(({ parts }) => {
    const library = parts.filter((part) => part.library);
    return new Map(library.flatMap((part) => Array.from({ length: part.last - part.first + 1 }, (_, i) => [part.first + i, part])));
  });
  /** @type {Map<Row, Fold>} */
  const folds = new Map();
  /** @type {Fold | undefined} */
  let fold;
  for (const row of rows) {
    const parts = row.map((line, side) => partsByLine[side].get(line));
    const starting = parts.findLast((part, side) => part?.first === row[side]);
    if (row.some((line, side) => !parts[side] && line !== NONE && listings[side].lineText(line) !== "")) {
      fold = undefined;
      continue;
    }
    const part = starting ?? (fold ? undefined : parts.find(Boolean));
    if (part) folds.set(row, (fold = { name: part.name, rows: [] }));
    fold?.rows.push(row);
  }
  return folds;
}

/**
 * The rows that are left to see: of a fold that is not open, only the first.
 * @param {Row[]} rows
 * @param {Map<Row, Fold>} folds
 * @param {Set<string>} open
 */
export function unfoldedRows(rows, folds, open) {
  const hidden = new Set([...folds.values()].flatMap((fold) => (open.has(fold.name) ? [] : fold.rows.slice(1))));
  return rows.filter((row) => !hidden.has(row));
}
