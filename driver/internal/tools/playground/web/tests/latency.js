// Measures the time from the last key to the updated pass on screen. make bench-playground runs it.
// It asserts nothing of the times, which mean something only on an idle machine.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { BIN, launch, Tab } from "./tab.js";

const ROUNDS = 5;
/** In milliseconds, from key to key. */
const TYPING_DELAY = 120;

/** Keeps in the page when the last key went down, and when a pass was last drawn. */
const STOPWATCH = `
  addEventListener("keydown", (event) => (window.typedAt = event.timeStamp), true);
  const afterPaint = () => requestAnimationFrame(() => setTimeout(() => (window.drawnAt = performance.now())));
  new MutationObserver(afterPaint).observe(document.getElementById("heading"), { childList: true });`;

/**
 * Types blanks, so that the program is right after each key and the compiler cannot stop early.
 * @param {Tab} tab
 * @param {number} keys
 */
async function measure(tab, keys) {
  const times = [];
  for (let round = 0; round < ROUNDS; round++) {
    for (let key = 0; key < keys; key++) {
      await pause(TYPING_DELAY);
      await tab.press("Space");
    }
    await tab.want("#verdict", /^exit/);
    times.push(Math.round(Number(await tab.page.evaluate("drawnAt - typedAt"))));
  }
  times.sort((a, b) => a - b);
  return `${times[ROUNDS >> 1]} (${times.at(-1)})`;
}

const chromium = await launch("chromium");
after(() => chromium.close());

test("milliseconds from the last key to the pass on screen: median (worst)", async (t) => {
  const tab = await Tab.open(t, chromium);
  await tab.want("#verdict", /^exit/);
  await tab.page.evaluate(STOPWATCH);
  for (const name of ["queens.albs", "heap.ltcl", "calculator.lc"]) {
    await tab.page.select("#language", name.slice(name.indexOf(".")));
    await tab.write(readFileSync(join(BIN, "../docs/examples", name), "utf8"));
    await tab.want("#verdict", /^exit/);
    for (const pass of ["parse", "closure-convert", "emit-llvm"]) {
      await tab.choose(pass);
      await tab.page.focus(".cm-content");
      console.log(`${name} at ${pass}: one key ${await measure(tab, 1)}, four keys ${await measure(tab, 4)}`);
    }
  }
});
