// The playground in Chromium, and briefly in Firefox. make test-playground builds the site and runs these.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { BIN, launch, Tab } from "./tab.js";

const chromium = await launch("chromium");
after(() => chromium.close());

const CLOSURES_OUTPUT = "[6,10,15]\n22\n";
const TRIPLE = "{int : int} triple = n [ rtn n * 3; ]\nprint triple (listLength input);";

for (const [width, height] of [[390, 720], [853, 480], [1440, 900]]) {
  test(`by keyboard alone at ${width}x${height}`, async (t) => {
    const tab = await Tab.open(t, chromium, { width, height });
    const { keyboard } = tab.page;
    await tab.want("#verdict", "exit status 0");
    await tab.tabTo(".cm-content");
    await tab.press("Control+a");
    await keyboard.type("print 12 + listLength input;"); // the explorer has shortcuts among these keys
    await tab.want("#sides", /\b12\b.*listLength/s);
    await tab.wantPass("parse");

    await tab.press("Home", "Control+ArrowRight", "ArrowRight", "Control+Enter");
    await tab.want("#status code", "12");
    await tab.want(".followed", "12");
    await tab.press("Tab");
    await tab.want(":focus", /^Output/);
    if (width < 1440) await tab.press("Enter");
    await tab.tabTo("#stdin");
    await keyboard.type("abc");
    await tab.want("#stdout", "15\n");
    await tab.want("#counts", /^operations \d+steps \d+allocations \d+/);

    await tab.tabTo("#sides");
    await tab.press("]");
    await tab.wantPass("desugar-strings");
    await tab.want("#sides .lit", /12/);
    for (const selector of [".cm-scroller", "#result", "#stdin", "#link", "#sides"]) {
      const box = await tab.page.$eval(selector, (e) => e.getBoundingClientRect().toJSON());
      assert.ok(box.height >= 20 && box.right <= width && box.bottom <= height, `${selector} is at ${JSON.stringify(box)}`);
    }

    await tab.tabTo("#resume", "Shift+Tab");
    await tab.press("Enter");
    await tab.want(":focus", /^; after desugar-strings/);
    await tab.wantPass("declare-functions");
    await tab.back();
    await tab.wantPass("desugar-strings");
    await tab.want(".followed", "12");
    await tab.back();
    await tab.wantPass("parse");
    await tab.want(".followed", "");
    await tab.want(".cm-content", "print 12 + listLength input;");
    await tab.want("#stdout", "15\n");
  });
}

test("progress shows while the compiler loads", async (t) => {
  const test = new EventEmitter();
  const tab = await Tab.open(t, chromium, {
    async sendCompiler(response, contents) {
      response.write(contents.subarray(0, contents.length >> 1));
      await once(test, "seen");
      response.end(contents.subarray(contents.length >> 1));
    },
  });
  await tab.want("#loading", /Loading the compiler/);
  await tab.until(() => tab.page.$eval("progress", ({ value }) => value.toFixed(2)), "0.50");
  await tab.write("print 5;");
  test.emit("seen");
  await tab.want("#stdout", "5\n");
  await tab.want("#loading", "");
});

test("each language has examples, and either back end", async (t) => {
  const tab = await Tab.open(t, chromium);
  await tab.want("#stdout", CLOSURES_OUTPUT);
  for (const [extension, name] of [[".lc", "fractions.lc"], [".ltcl", "primes.ltcl"]]) {
    await tab.page.select("#language", extension);
    await tab.want("h1", "albsc " + name);
    await tab.want("#stdout", execFileSync(join(BIN, "albsc"), ["run", "--interpret", join(BIN, "../docs/examples", name)], { encoding: "utf8", timeout: 60_000 }));
  }
  await tab.want("nav", /inline/);
  await tab.page.select("#level", "0");
  await tab.page.select("#back-end", "x86");
  await tab.want("nav", /^(?!.*inline).*allocate-registers/);
});

test("the editor colours, underlines, describes and completes, and the view is kept", async (t) => {
  const tab = await Tab.open(t, chromium);
  await tab.write(TRIPLE);
  await tab.want(".cm-content .n", "3");
  await tab.choose("normalize");
  await tab.write(TRIPLE + "\nprint tripel 14;");
  await tab.want(".cm-lintRange-error", "tripel");
  await tab.want("#problem", /^closures.albs:3:7: error: /);
  await tab.want("nav .failed", /./);
  await tab.press("F8");
  await tab.want(".cm-tooltip-lint", /hint: .*triple/);

  await tab.page.keyboard.type("tri");
  await tab.want(".cm-completionLabel", /^triple/);
  await tab.until(async () => (await tab.press("ArrowDown"), tab.text("[aria-selected] .cm-completionLabel")), "triple");
  await tab.press("Enter");
  await tab.want("#stdout", "0\n42\n");
  await tab.wantPass("normalize");
  await tab.want("#sides", /call triple 14/);
  await tab.want(".cm-lintRange", "");
  await tab.press("ArrowLeft", "Control+i");
  await tab.want(".hover", /\{int : int\}/);
});

test("a function that a later pass makes can be chosen, and stays chosen through an edit", async (t) => {
  const tab = await Tab.open(t, chromium);
  const program = (/** @type {number} */ factor) => `{int : int} f = n [ {int : int} g = m [ rtn m * n; ] rtn g ${factor}; ]\nprint f (listLength input);`;
  await tab.page.select("#level", "0");
  await tab.write(program(71));
  await tab.want("#sides", /\b71\b/);
  await tab.until(() => tab.page.$eval("#only", (menu) => menu.textContent), /f\/g/);
  await tab.page.select("#only", "f/g");
  await tab.want("#sides", /^(?!.*print).*define g/s);
  await tab.write(program(72) + "print 5;");
  await tab.want("#stdout", "0\n5\n");
  await tab.choose("closure-convert");
  assert.equal(await tab.page.$eval("select#only", (menu) => menu.value), "f/g");
});

test("a dump is edited and resumed from", async (t) => {
  const tab = await Tab.open(t, chromium);
  await tab.write("print 40 + listLength input;");
  await tab.want("#stdout", "40\n");
  await tab.choose("normalize");
  await tab.page.click("#resume");
  await tab.want("h1", "albsc closures.normalize.il");
  const dump = await tab.page.$$eval(".cm-line", (lines) => lines.map((line) => line.textContent).join("\n"));
  await tab.write(dump.replace("40", "nonsense"));
  await tab.want(".cm-lintRange-error", "nonsense");
  await tab.want("main[inert] h2", /./);
  await tab.write(dump.replace("40", "77"));
  await tab.want("#stdout", "77\n");
  await tab.want("main:not([inert]) #sides", /\b77\b/);
});

test("endless, greedy and deep programs are stopped, and the page goes on", async (t) => {
  const tab = await Tab.open(t, chromium);
  /** @type {[text: string, problem: RegExp][]} */
  const programs = [
    ["{int : int} spin = n [ rtn spin (n + 1); ]\nprint spin 0;", /^It was stopped after/],
    ["{<int> : int} grow = xs [ rtn grow (xs + xs); ]\nprint grow [1];", /out of memory/],
    ["{int : int} dive = n [ rtn n - dive (n + 1); ]\nprint dive 0;", /stack overflow/],
    ["print 1" + " + 1".repeat(20_000) + ";", /too deeply for the browser's stack/],
  ];
  for (const [i, [text, problem]] of programs.entries()) {
    await tab.write(text);
    await tab.want("#problem", problem);
    await tab.write(`print 100${i};`);
    await tab.want("#stdout", `100${i}\n`);
    await tab.want("main:not([inert]) #sides", new RegExp(`100${i}`));
  }
  await tab.write(programs[0][0]);
  await tab.want("#verdict", "running…");
  await tab.choose("normalize");
  await tab.write("print 9;");
  await tab.want("#stdout", "9\n");
});

test("a link holds the whole state, and no work is lost", async (t) => {
  const author = await Tab.open(t, chromium);
  await author.write(TRIPLE);
  await author.page.type("#stdin", "hello");
  await author.page.select("#level", "0");
  await author.want("h1", /-O0/);
  await author.choose("normalize");
  await author.page.select("#only", "triple");
  await author.page.locator("#sides .n").click();
  await author.want("#status code", "3");
  await author.page.click("#link");
  await author.want("#notice", /holds the program/);
  const link = await author.page.evaluate(() => location.hash);

  const tab = await Tab.open(t, chromium);
  await tab.write("print 111;");
  await tab.page.reload();
  await tab.want("#stdout", "111\n");
  await tab.page.goto(tab.home + link);
  await tab.want("#stdout", "15\n");
  await tab.wantPass("normalize");
  await tab.want("h1", /-O0/);
  await tab.want("#status code", "3");
  assert.equal(await tab.page.$eval("select#only", (menu) => menu.value), "triple");
  await tab.write("print 222;");
  await tab.want("#stdout", "222\n");

  await tab.page.goto("about:blank");
  await tab.page.goto(tab.home + link.slice(0, -20));
  await tab.want("#notice", /cut short/);
  await tab.want("#stdout", "222\n");
  await tab.page.focus("#open");
  await tab.press("End");
  await tab.want("#stdout", "111\n");

  tab.page.once("dialog", (dialog) => dialog.accept());
  await tab.page.click("#forget");
  await tab.want("#stdout", "222\n");
  assert.equal((await tab.page.$$('optgroup[label="Yours"] option')).length, 1);
});

test("two tabs that edit one program each keep their own", async (t) => {
  const first = await Tab.open(t, chromium);
  await first.write("print 1;");
  const second = new Tab(await first.page.browserContext().newPage(), first.home);
  await second.page.goto(first.home);
  await second.want(".cm-content", "print 1;");
  await second.write("print 2;");
  await first.page.bringToFront();
  await first.until(() => first.page.evaluate(() => Object.values(localStorage)), /print 2/);
  await first.write("print 3;");
  for (const [tab, text] of /** @type {const} */ ([[first, "print 3;"], [second, "print 2;"]])) {
    await tab.page.bringToFront();
    await tab.page.reload();
    await tab.want(".cm-content", text);
  }
});

test("text stays text", async (t) => {
  const markup = "</script><img src=x><b id=injected>&amp;";
  const tab = await Tab.open(t, chromium);
  await tab.page.type("#stdin", markup);
  await tab.write(`// ${markup}\n<chr> text = "${markup}";\nprint text;\nprint input;`);
  await tab.want("#stdout", `${markup}\n${markup}\n`);
  await tab.press("ArrowUp", "ArrowLeft", "Control+i");
  await tab.want(".hover", new RegExp(markup));
  await tab.want("#sides", new RegExp(markup));
  await tab.write(markup);
  await tab.want("#problem", new RegExp(markup));
  await tab.want("main .messages", new RegExp(markup));
  assert.equal((await tab.page.$$("img:not(.cm-widgetBuffer), #injected")).length, 0);
});

test("Firefox shows the playground, and a saved page of the explorer", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "albsc-"));
  t.after(() => rmSync(folder, { recursive: true }));
  execFileSync(join(BIN, "albsc"), ["explore", "-o", join(folder, "page.html"), join(BIN, "../docs/examples/closures.albs")], { timeout: 60_000, stdio: "pipe" });
  const firefox = await launch("firefox-esr");
  t.after(() => firefox.close());
  await t.test("both", async (t) => {
    const tab = await Tab.open(t, firefox);
    const follow = async () => {
      await tab.choose("closure-convert");
      await tab.page.locator("#sides .n").click();
      await tab.want("#status", /^Following 2 /);
    };
    await tab.want("#stdout", CLOSURES_OUTPUT);
    await follow();
    await tab.page.focus(".cm-content");
    await tab.press("Control+End");
    await tab.page.keyboard.type("print 7;");
    await tab.want("#stdout", CLOSURES_OUTPUT + "7\n");
    await tab.page.goto(pathToFileURL(join(folder, "page.html")).href);
    await follow();
  });
});
