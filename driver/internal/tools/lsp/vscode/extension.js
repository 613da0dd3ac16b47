// Starts albsc lsp, and adds the command that shows a function after a pass.
import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

const languages = ["albs", "lcases", "ltcl", "albsc-il"];
const viewScheme = "albsc-after";

/** @typedef {{textDocument: {uri: string}, position: {line: number, character: number}, pass?: string}} Question */

/** @type {LanguageClient | undefined} */
let client;

/**
 * @template T
 * @param {string} command
 * @param {Question} question
 * @returns {Promise<T>}
 */
async function ask(command, question) {
  if (!client?.isRunning()) throw new Error("albsc lsp is not running: check the setting albsc.path");
  return client.sendRequest("workspace/executeCommand", { command, arguments: [question] });
}

/** @param {unknown} error */
const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/** The read-only views. Each has a question, which is asked again at each save. */
class Views {
  /** @type {vscode.EventEmitter<vscode.Uri>} */
  changes = new vscode.EventEmitter();
  onDidChange = this.changes.event;
  /** @type {Map<string, Question>} by the query of a view's URI, which is the question as it was first asked */
  questions = new Map();

  /** @param {vscode.Uri} uri */
  provideTextDocumentContent({ query }) {
    const question = this.questions.get(query) ?? JSON.parse(query);
    this.questions.set(query, question);
    return ask("albsc.after", question).catch((error) => messageOf(error).replace(/^/gm, "; "));
  }

  /**
   * Keeps each view on its function while lines come and go above it.
   * @param {vscode.TextDocumentChangeEvent} edit
   */
  follow({ document, contentChanges }) {
    for (const { textDocument, position } of this.questions.values()) {
      if (textDocument.uri !== document.uri.toString()) continue;
      for (const { range: { start, end }, text } of contentChanges) {
        const isAbove = end.line < position.line || (end.line === position.line && end.character <= position.character);
        if (isAbove) position.line += text.split("\n").length - 1 - (end.line - start.line);
      }
    }
  }

  refresh() {
    for (const { uri } of vscode.workspace.textDocuments) {
      if (uri.scheme === viewScheme) this.changes.fire(uri);
    }
  }
}

/** @param {Views} views */
async function showAfterPass(views) {
  const editor = vscode.window.activeTextEditor;
  if (!editor || !languages.includes(editor.document.languageId) || editor.document.uri.scheme === viewScheme) {
    throw new Error("put the cursor in a program or a saved dump");
  }
  const { line, character } = editor.selection.active;
  const question = { textDocument: { uri: editor.document.uri.toString() }, position: { line, character } };
  /** @type {{name: string, summary: string}[]} */
  const passes = await ask("albsc.passes", question);
  const items = passes.map(({ name, summary }) => ({ label: name, description: summary }));
  const choice = await vscode.window.showQuickPick(items, { placeHolder: "Show it after which pass?", matchOnDescription: true });
  if (!choice) return;
  const query = JSON.stringify({ ...question, pass: choice.label });
  views.questions.delete(query);
  views.refresh();
  const view = await vscode.workspace.openTextDocument(vscode.Uri.from({ scheme: viewScheme, path: `${choice.label}.il`, query }));
  await vscode.window.showTextDocument(view, { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true });
}

/** @param {vscode.ExtensionContext} context */
export async function activate(context) {
  const views = new Views();
  context.subscriptions.push(
    vscode.workspace.registerTextDocumentContentProvider(viewScheme, views),
    vscode.workspace.onDidChangeTextDocument((edit) => views.follow(edit)),
    vscode.workspace.onDidSaveTextDocument(() => views.refresh()),
    vscode.commands.registerCommand("albsc.showAfterPass", () =>
      showAfterPass(views).catch((error) => vscode.window.showErrorMessage(`albsc: ${messageOf(error)}`)),
    ),
  );
  const command = vscode.workspace.getConfiguration("albsc").get("path", "albsc");
  // A view is only a piece of a dump, so the server is not shown it.
  const documentSelector = languages.flatMap((language) => ["file", "untitled"].map((scheme) => ({ language, scheme })));
  client = new LanguageClient("albsc", "albsc", { command, args: ["lsp"] }, { documentSelector });
  await client.start().catch(() => {
    void vscode.window.showErrorMessage(`albsc: cannot start "${command} lsp". Put albsc on the PATH, or set albsc.path.`);
  });
}

export async function deactivate() {
  if (client?.isRunning()) await client.stop();
}
