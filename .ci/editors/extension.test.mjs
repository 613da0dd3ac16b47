// Tests the extension: node --test, with $EXTENSION the folder of the unpacked package.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import test from "node:test";
import { fileURLToPath } from "node:url";
import esbuild from "esbuild";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

/** @param {string} path */
const read = (path) => readFileSync(join(process.env.EXTENSION ?? "", path), "utf8");
const { contributes } = JSON.parse(read("package.json"));

await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) => JSON.parse(read(contributes.grammars.find((g) => g.scopeName === scope).path)),
});

// In a sample, «scope text» says that the text has that scope, and «- text» that it has none.
const samples = {
  albs: [
    "{«storage.type int» : int} «entity.name.function half» = «- 2nd» [ «keyword.control rtn» «- interval» «keyword.operator /» «constant.numeric 2.5»; ]",
    `«support.function print» «string "if // "» + "«constant.character.escape \\"»" + «string '"'»; «comment // "open»`,
    `print «string "never closed»\n«keyword.control if» «constant.language true» [ ]`,
  ],
  lcases: [
    "«keyword.other or_type» «entity.name.type Tree»(A)\n«keyword.other values»\n  leaf «keyword.operator |» node:A",
    "«entity.name.function add()to» : Int «keyword.operator =>» Int\n  = «keyword.control cases»\n    «- value» => «- showcases».«variable.other.member 1st» + «constant.numeric 1.5e3»",
    `  = f «keyword.operator o>» g(«string '"'», "«constant.character.escape \\n»") «comment // where»`,
  ],
  ltcl: [
    "«storage.type def» «entity.name.function f»(«- variable») { «keyword.control call» «support.function println»(«constant.numeric 1» «keyword.operator ?» «- n2») } «comment :: if»",
    `«string "a \\"» «keyword.control while» "two\n«string lines ::"» «storage.type var»\n«comment :$»\n«comment var rest»`,
  ],
  "albsc-il": [
    "«comment ; after parse»\n(«keyword.control function» «entity.name.function f/lambda» ((«variable n.1» «storage.type int»))",
    `(«keyword.control int+» «constant.numeric -1L» «- f2» (fail «constant.other.place @3:4» «string "a;b"» "«constant.character.escape \\x00»"))`,
  ],
};

for (const { id, configuration } of contributes.languages) {
  test(`the grammar of ${id}`, async () => {
    const grammar = await registry.loadGrammar(`source.${id}`);
    const comment = `${JSON.parse(read(configuration)).comments.lineComment} text`;
    for (const sample of [...samples[id], `«comment ${comment}»`]) {
      let state = textmate.INITIAL;
      for (const marked of sample.split("\n")) {
        const unmark = (text) => text.replace(/«\S+ (.*?)»/g, "$1");
        const { tokens, ruleStack } = grammar.tokenizeLine(unmark(marked), state);
        state = ruleStack;
        for (const { 1: scope, 2: text, index } of marked.matchAll(/«(\S+) (.*?)»/g)) {
          const start = unmark(marked.slice(0, index)).length;
          for (const { scopes } of tokens.filter((t) => t.endIndex > start && t.startIndex < start + text.length)) {
            assert.ok(scopes.at(-1).startsWith(scope === "-" ? "source" : scope), `${text} is ${scopes}, not ${scope}`);
          }
        }
      }
    }
  });
}

test("the bundle comes with the notices of what is in it", () => {
  assert.match(read("extension.js"), /albsc\.showAfterPass/);
  assert.match(read("THIRD-PARTY-NOTICES.txt"), /==== vscode-languageclient ====\s+Copyright/);
});

test("the command asks the server about the cursor, and shows the answer through edits", async () => {
  const commands = {};
  const requests = [];
  const shown = [];
  let provider, edited;
  // Stand-ins for the editor and the language client, with only what the extension uses.
  const modules = {
    vscode: {
      EventEmitter: class {},
      Uri: { from: (parts) => parts },
      ViewColumn: {},
      commands: { registerCommand: (name, run) => (commands[name] = run) },
      workspace: {
        textDocuments: [],
        getConfiguration: () => ({ get: (_, fallback) => fallback }),
        onDidChangeTextDocument: (listener) => (edited = listener),
        onDidSaveTextDocument() {},
        registerTextDocumentContentProvider: (_, views) => (provider = views),
        openTextDocument: (uri) => provider.provideTextDocumentContent(uri),
      },
      window: {
        activeTextEditor: { document: { languageId: "albs", uri: "file:///a.albs" }, selection: { active: { line: 2, character: 3 } } },
        showQuickPick: async (items) => items[0],
        showTextDocument: async (text) => shown.push(text),
        showErrorMessage: assert.fail,
      },
    },
    "vscode-languageclient/node": {
      LanguageClient: class {
        start = async () => {};
        isRunning = () => true;
        async sendRequest(_, params) {
          requests.push(params);
          return params.command === "albsc.passes" ? [{ name: "infer" }] : "(function f)";
        }
      },
    },
  };
  const source = readFileSync(fileURLToPath(new URL("../../driver/internal/tools/lsp/vscode/extension.js", import.meta.url)));
  const module = {};
  new Function("module", "require", esbuild.transformSync(source, { format: "cjs" }).code)(module, (name) => modules[name]);
  await module.exports.activate({ subscriptions: [] });
  await commands[contributes.commands[0].command]();
  const question = { textDocument: { uri: "file:///a.albs" }, position: { line: 2, character: 3 }, pass: "infer" };
  assert.deepEqual(requests.at(-1), { command: "albsc.after", arguments: [question] });
  assert.deepEqual(shown, ["(function f)"]);

  const replace = (from, to, text) => ({ range: { start: { line: from, character: 0 }, end: { line: to, character: 0 } }, text });
  edited({ document: { uri: "file:///a.albs" }, contentChanges: [replace(3, 5, ""), replace(0, 1, "a\nb\nc\n")] });
  edited({ document: { uri: "file:///b.albs" }, contentChanges: [replace(0, 1, "")] });
  await provider.provideTextDocumentContent({ query: JSON.stringify(question) });
  assert.equal(requests.at(-1).arguments[0].position.line, 4);
});
