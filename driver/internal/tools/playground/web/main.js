// The playground: the explorer, with an editor in place of its source.

import { byId } from "../../explore/page/dom.js";
import { mount } from "../../explore/page/mount.js";
import { readAddress, restamp, writeAddress } from "./address.js";
import { Compiler, download, Refused } from "./compiler.js";
import { Draft } from "./drafts.js";
import { Editor } from "./editor.js";
import { menu, Menus } from "./menus.js";
import { showProblem } from "./output.js";
import { Session } from "./session.js";
import { workOf } from "./work.js";

/** @import { Work } from "./work.js" */

/** @type {{worker: string, wasm: string, wasmSize: number, examples: Work[]}} as build.js writes it */
const site = JSON.parse(byId("site").textContent ?? "");

/** In milliseconds, the pause in typing after which the address is brought up to date. */
const ADDRESS_DELAY = 300;

/** In characters. Firefox opens no address much longer. */
const LONGEST_LINK = 1_000_000;

const stdin = /** @type {HTMLTextAreaElement} */ (byId("stdin"));
const menus = new Menus(site.examples.map(workOf), (chosen) => open(chosen, view.split("?")[0], true));
let draft = menus.usual;
let view = "";
let addressTimer = 0;
/** Counts the moves to a program, so that one that had to wait gives way to a later one. */
let moves = 0;
/** @type {Session | undefined} once the compiler has loaded */
let session;

const editor = new Editor({
  onEdit: (text) => edit({ text }),
  follow: (offset) => explorer.followAt(offset),
  stopFollowing: () => explorer.stopFollowing(),
  ask: async (method, at) => session?.ask(method, { ...draft.work, at }),
});
byId("code").append(editor.view.dom);

const explorer = mount(document.body, {
  editor: { element: byId("workbench"), focus: () => editor.view.focus() },
  onView(address, isNew, followed) {
    view = address;
    document.title = `${view.split("?")[0]} · ${draft.work.name} · albsc playground`;
    editor.light(followed);
    if (isNew || !addressTimer) void updateAddress(isNew);
  },
});
byId("workbench").hidden = false;
byId("heading").append(byId("loading"));
byId("keys").append(.../** @type {HTMLTemplateElement} */ (byId("editor-keys")).content.children);
byId("run").toggleAttribute("open", innerHeight > 600 && innerWidth > 700);

/** @param {boolean} isNew whether Back should return to the address before this */
function updateAddress(isNew) {
  clearTimeout(addressTimer);
  addressTimer = 0;
  return writeAddress(view, draft, isNew);
}

/** @param {string} text which stays until the next edit */
function notify(text) {
  byId("notice").textContent = text;
}

/** @param {Partial<Work>} change */
function edit(change) {
  const { key, isStored } = draft;
  notify(draft.edit(change) ? "" : "The browser will not store this work. Keep a link to it.");
  if (key !== draft.key) restamp(draft);
  if (key !== draft.key || isStored !== draft.isStored) menus.show(draft);
  clearTimeout(addressTimer);
  addressTimer = window.setTimeout(() => updateAddress(false), ADDRESS_DELAY);
  void session?.update(draft.work, true);
}

/**
 * @param {Draft} chosen
 * @param {string} address of the view
 * @param {boolean} isNew whether Back should return to the draft before this
 */
function open(chosen, address, isNew) {
  moves++;
  if (isNew) void updateAddress(false);
  [draft, view] = [chosen, address];
  void updateAddress(isNew);
  notify("");
  menus.show(draft);
  editor.open(draft.work.text);
  stdin.value = draft.work.stdin;
  void session?.open(draft.work, view);
}

/** @param {Draft} [current] */
async function goToAddress(current) {
  clearTimeout(addressTimer);
  addressTimer = 0;
  const move = ++moves;
  const found = await readAddress(current).catch(() => undefined);
  if (move !== moves) return;
  if (!found) {
    open(draft, view, false);
    notify("That link is cut short, damaged or too large, so it was not opened.");
  } else if (session && found.draft === current) await explorer.open(found.view);
  else open(found.draft ?? draft, found.view, false);
}

/** Opens the output of the pass on view as the program. */
async function resume(/** @type {Compiler} */ compiler) {
  const [{ work }, pass] = [draft, view.split("?")[0]];
  const move = ++moves;
  try {
    const text = await compiler.ask("dump", { ...work, pass });
    if (move !== moves || work !== draft.work) return; // or it would take the editor away from what is being typed
    open(new Draft({ ...work, name: `${work.name.split(".")[0]}.${pass}.il`, text }), "", true);
    editor.view.focus();
  } catch (error) {
    notify(`There is no output of ${pass} to edit: ${error instanceof Refused ? "mend the errors first" : "the compiler was stopped"}.`);
  }
}

async function copyLink() {
  const fits = await updateAddress(false).then(() => location.href.length <= LONGEST_LINK, () => false);
  if (!fits) return notify("This is too large for a link. Copy its text instead.");
  try {
    await navigator.clipboard.writeText(location.href);
    notify("The link is copied. It holds the program, its input and this view.");
  } catch {
    notify("Copy the address of this page. It holds the program, its input and this view.");
  }
}

function forget() {
  if (!confirm(`Delete your ${draft.work.name} from this browser?`)) return;
  draft.forget();
  open(menus.usual, "", true);
  editor.view.focus();
}

async function load() {
  const progress = /** @type {HTMLProgressElement} */ (byId("loading").querySelector("progress"));
  const module = await download(site.wasm, (bytes) => (progress.value = bytes / site.wasmSize));
  const compiler = new Compiler(site.worker, module);
  session = new Session({ compiler, runner: new Compiler(site.worker, module), editor, explorer });
  byId("resume").addEventListener("click", () => resume(compiler));
  await session.open(draft.work, view);
  byId("loading")?.remove();
}

stdin.addEventListener("input", () => edit({ stdin: stdin.value }));
menu("level").addEventListener("change", () => edit({ optimise: menu("level").value === "2" }));
menu("back-end").addEventListener("change", () => edit({ backEnd: menu("back-end").value }));
byId("follow").addEventListener("click", () => editor.follow());
byId("link").addEventListener("click", copyLink);
byId("forget").addEventListener("click", forget);
addEventListener("popstate", () => goToAddress(draft));

void goToAddress()
  .then(load)
  .catch((error) => {
    const advice = location.protocol === "file:" ? "This page must come from a web server." : "Reload the page to try again.";
    byId("loading").textContent = `The compiler did not load. ${advice}`;
    showProblem(String(error));
  });
