// Where the keys take the cursor of a pane. It stays on its side, and passes over empty rows.

/** @typedef {{row: number, stop: number}} Spot A row, and which of its tokens. */

const PAGE_ROWS = 15;

/**
 * @param {string} key
 * @param {Spot} from
 * @param {number} rows how many there are
 * @param {(row: number) => number} stopsIn how many tokens a row has
 * @returns {Spot | undefined} nothing, for a key that moves no cursor
 */
export function moved(key, from, rows, stopsIn) {
  const { row, stop } = from;
  const seek = (/** @type {number} */ start, /** @type {number} */ direction, wanted = stop) => {
    for (let at = start; at >= 0 && at < rows; at += direction) {
      if (stopsIn(at) > 0) return { row: at, stop: Math.min(wanted, stopsIn(at) - 1) };
    }
    return from;
  };
  /** @type {Record<string, () => Spot>} */
  const moves = {
    ArrowLeft: () => (stop > 0 ? { row, stop: stop - 1 } : seek(row - 1, -1, Infinity)),
    ArrowRight: () => (stop + 1 < stopsIn(row) ? { row, stop: stop + 1 } : seek(row + 1, 1, 0)),
    ArrowUp: () => seek(row - 1, -1),
    ArrowDown: () => seek(row + 1, 1),
    PageUp: () => seek(Math.max(row - PAGE_ROWS, 0), 1),
    PageDown: () => seek(Math.min(row + PAGE_ROWS, rows - 1), -1),
    Home: () => seek(row, 1, 0),
    End: () => seek(row, 1, Infinity),
  };
  return moves[key]?.();
}
