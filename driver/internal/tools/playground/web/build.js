// Writes the playground as a static site: node build.js FOLDER. make playground runs it.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import process from "node:process";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** The most bytes that a visitor may have to fetch, compressed. */
const BUDGET = 4_000_000;

/** The first example of each language, and the standard input of those that read it. */
const FIRST = ["closures.albs", "fractions.lc", "primes.ltcl"];
/** @type {Record<string, string>} */
const INPUTS = {
  "calculator.lc": "2 * (3 + 4)\n1 +\n",
  "frequencies.lc": "one pass then the next pass then the last pass\n",
  "wordcount.albs": "many small passes\nmake one compiler\n",
};

const here = import.meta.dirname;
const top = resolve(here, "../../../../..");
const folder = process.argv[2];
const command = "./driver/internal/tools/playground/wasm";

/**
 * @param {string} program
 * @param {string[]} args
 */
function run(program, ...args) {
  return execFileSync(program, args, { cwd: top, env: { ...process.env, GOOS: "js", GOARCH: "wasm" }, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

function compiler() {
  const scratch = mkdtempSync(join(tmpdir(), "albsc-"));
  try {
    run("go", "build", "-trimpath", "-ldflags=-s -w", "-o", join(scratch, "albsc.wasm"), command);
    run("zstd", "-17", "-q", join(scratch, "albsc.wasm"));
    return readFileSync(join(scratch, "albsc.wasm.zst"));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** @type {Set<string>} the folders of the npm packages that a bundle holds */
const packages = new Set();

/**
 * @param {string} entry
 * @param {string[]} inject files to run before it
 */
function bundle(entry, ...inject) {
  const { outputFiles, metafile } = buildSync({ absWorkingDir: here, entryPoints: [entry], inject, bundle: true, minify: true, write: false, metafile: true });
  for (const input of Object.keys(metafile.inputs)) {
    const [owner] = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input) ?? [];
    if (owner) packages.add(join(here, owner));
  }
  return outputFiles[0].contents;
}

function examples() {
  const names = new Set([...FIRST, ...readdirSync(join(top, "docs/examples")).sort()]);
  return [...names].map((name) => ({ name, text: readFileSync(join(top, "docs/examples", name), "utf8"), stdin: INPUTS[name] }));
}

/** @type {Map<string, string | Uint8Array>} */
const files = new Map();

/**
 * Names a file after its contents, so that no cache can mix two builds.
 * @param {string} name
 * @param {Uint8Array} contents
 */
function add(name, contents) {
  const unique = name.replace(".", `-${createHash("sha256").update(contents).digest("hex").slice(0, 10)}.`);
  files.set(unique, contents);
  return unique;
}

const wasm = compiler();
const worker = bundle("worker.js", join(run("go", "env", "GOROOT").trim(), "lib/wasm/wasm_exec.js"));
const site = { wasm: add("albsc.wasm.zst", wasm), wasmSize: wasm.length, worker: add("worker.js", worker), examples: examples() };
/** @type {Record<string, string>} */
const blanks = {
  style: add("playground.css", bundle("playground.css")),
  script: add("playground.js", bundle("main.js")),
  site: JSON.stringify(site).replaceAll("<", "\\u003c"),
};
files.set("index.html", readFileSync(join(here, "index.html"), "utf8").replace(/\{\{(\w+)\}\}/g, (_, blank) => blanks[blank]));

const size = [...files].reduce((sum, [name, contents]) => sum + (name === site.wasm ? contents : gzipSync(contents)).length, 0);
if (size > BUDGET) throw new Error(`the playground takes ${size} bytes compressed, and its budget is ${BUDGET}`);
files.set("THIRD-PARTY-NOTICES.txt", run(".ci/notices", command, ...[...packages].sort()));
mkdirSync(folder, { recursive: true });
for (const [name, contents] of files) writeFileSync(join(folder, name), contents);
console.log(`${folder}: ${size} bytes compressed, of a budget of ${BUDGET}`);
