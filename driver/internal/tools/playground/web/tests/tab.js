// A tab on the built playground, in a real browser, served from a subfolder of a plain file host.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { basename, extname, join, resolve } from "node:path";
import process from "node:process";
import { setTimeout as pause } from "node:timers/promises";
import puppeteer from "puppeteer-core";

/** @import { TestContext } from "node:test" */
/** @import { AddressInfo } from "node:net" */
/** @import { Browser, KeyInput, Page } from "puppeteer-core" */

/** In milliseconds. It is only ever used up by a test that fails. */
const PATIENCE = Number(process.env.PATIENCE ?? 90_000);

export const BIN = resolve(import.meta.dirname, "../../../../../../bin");

/** @param {"chromium" | "firefox-esr"} name */
export function launch(name) {
  const executablePath = execFileSync("sh", ["-c", `command -v ${name}`], { encoding: "utf8" }).trim();
  const patience = { timeout: 120_000, protocolTimeout: 120_000 };
  if (name === "firefox-esr") return puppeteer.launch({ browser: "firefox", executablePath, ...patience });
  const args = ["--disable-gpu", "--disable-quic", "--disable-component-update", ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])];
  return puppeteer.launch({ executablePath, args, ...patience });
}

/** @typedef {(response: import("node:http").ServerResponse, contents: Buffer) => unknown} Sender */

/**
 * The host knows nothing of WebAssembly or of compression.
 * @param {TestContext} t
 * @param {Sender} sendCompiler
 */
async function serve(t, sendCompiler) {
  /** @type {Record<string, string>} */
  const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
  const server = createServer(async ({ url = "" }, response) => {
    const name = url.endsWith("/") ? "index.html" : basename(url);
    const contents = url.startsWith("/some/folder/") && (await readFile(join(BIN, "playground", name)).catch(() => undefined));
    if (!contents) return response.writeHead(404).end();
    response.setHeader("Content-Type", types[extname(name)] ?? "application/octet-stream");
    return name.endsWith(".zst") ? sendCompiler(response, contents) : response.end(contents);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${/** @type {AddressInfo} */ (server.address()).port}/some/folder/`;
}

export class Tab {
  /**
   * @param {Page} page
   * @param {string} home
   */
  constructor(page, home) {
    this.page = page;
    this.home = home;
  }

  /**
   * Starts with empty storage. The test fails if the page throws, logs an error or asks another host for anything.
   * @param {TestContext} t
   * @param {Browser} browser
   * @param {{width?: number, height?: number, sendCompiler?: Sender}} options
   */
  static async open(t, browser, { width = 1440, height = 900, sendCompiler = (response, contents) => response.end(contents) } = {}) {
    const home = await serve(t, sendCompiler);
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    /** @type {string[]} */
    const problems = [];
    page.on("pageerror", (error) => problems.push(String(error)));
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    page.on("request", (request) => request.url().startsWith(home) || /^(data|file|about):/.test(request.url()) || problems.push(request.url()));
    t.after(async () => {
      await context.close();
      assert.deepEqual(problems, []);
    });
    await page.setViewport({ width, height });
    await page.goto(home);
    return new Tab(page, home);
  }

  /**
   * Waits until something has a value, or matches a pattern.
   * @param {() => unknown} get
   * @param {string | RegExp} wanted
   */
  async until(get, wanted) {
    let got = "";
    for (const deadline = Date.now() + PATIENCE; Date.now() < deadline; await pause(25)) {
      got = String(await get());
      if (typeof wanted === "string" ? got === wanted : wanted.test(got)) return;
    }
    assert.fail(`got ${JSON.stringify(got.slice(0, 2000))}, want ${wanted}`);
  }

  /**
   * The text of all that matches a selector and is not hidden.
   * @param {string} selector
   */
  text(selector) {
    return this.page.$$eval(selector, (all) => all.filter((e) => e.checkVisibility()).map((e) => e.textContent).join(""));
  }

  /**
   * @param {string} selector
   * @param {string | RegExp} wanted
   */
  want(selector, wanted) {
    return this.until(() => this.text(selector), wanted);
  }

  /** @param {string} name */
  async wantPass(name) {
    await this.want("main h2", new RegExp(`^${name} `));
    await this.until(() => this.page.evaluate("location.hash.split('?')[0]"), "#" + name);
  }

  /** @param {string[]} chords such as "Control+a" */
  async press(...chords) {
    for (const chord of chords) {
      const keys = /** @type {KeyInput[]} */ (chord.split("+"));
      for (const key of keys) await this.page.keyboard.down(key);
      for (const key of keys.reverse()) await this.page.keyboard.up(key);
    }
  }

  /** @param {string} selector */
  async tabTo(selector, chord = "Tab") {
    for (let presses = 0; presses < 30; presses++) {
      if (await this.page.evaluate((wanted) => document.activeElement?.matches(wanted), selector)) return;
      await this.press(chord);
    }
    assert.fail(`${chord} never reaches ${selector}`);
  }

  /**
   * Replaces the program, as by pasting.
   * @param {string} text
   */
  async write(text) {
    await this.page.focus(".cm-content");
    await this.press("Control+a");
    await this.page.keyboard.sendCharacter(text);
  }

  /** @param {string} name of a pass */
  async choose(name) {
    await this.page.locator(`nav:not([inert]) a[href^="#${name}"]`).click();
    await this.wantPass(name);
  }

  async back() {
    await this.page.evaluate("history.back()");
  }
}
