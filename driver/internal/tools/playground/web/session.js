// Keeps the passes, the underlines and the output up with the work. One worker compiles and another
// runs, so that an endless program holds nothing up. An edit runs the front end, and each later pass
// runs when the explorer first asks for it.

import { NONE } from "../../explore/page/data.js";
import { Abandoned, Refused } from "./compiler.js";
import { showOutcome, showProblem, showWaiting } from "./output.js";

/** @import { Detail, Outline } from "../../explore/page/data.js" */
/** @import { Compiler } from "./compiler.js" */
/** @import { Editor } from "./editor.js" */
/** @import { Work } from "./work.js" */

// In milliseconds.
/** How long the last good passes stay, while a program that is being typed has errors. */
const GRACE = 900;
/** How long a run waits for more typing. Giving one up costs a worker, and slows the compiler's. */
const RUN_DELAY = 250;
/** How long a change waits for the compiler to finish with the text before it. */
const PATIENCE = 2000;

/** @param {number} time */
const pause = (time) => new Promise((resume) => setTimeout(resume, time));

export class Session {
  /** Counts the changes, so that an answer about an earlier text is dropped. */
  #version = 0;
  /** @type {string | undefined} the view at which to show the next outline, if not the present one */
  #nextView;
  #parts;

  /** @param {{compiler: Compiler, runner: Compiler, editor: Editor, explorer: ReturnType<import("../../explore/page/mount.js").mount>}} parts */
  constructor(parts) {
    this.#parts = parts;
  }

  /**
   * @param {Work} work
   * @param {string} view
   */
  open(work, view) {
    this.#nextView = view;
    return this.update(work, false);
  }

  /**
   * @param {Work} work
   * @param {boolean} isTyping whether more changes are likely
   * @param {boolean} allPasses whether to run them all before showing any
   */
  async update(work, isTyping, allPasses = false) {
    const { compiler, runner, editor } = this.#parts;
    const version = ++this.#version;
    /** @type {<T>(promise: Promise<T>) => Promise<T>} */
    const unlessChanged = (promise) =>
      promise.finally(() => {
        if (version !== this.#version) throw new Abandoned();
      });
    runner.abandon();
    showWaiting("compiling…");
    try {
      const isFree = await unlessChanged(Promise.race([compiler.finished.then(() => true), pause(PATIENCE)]));
      if (!isFree) compiler.abandon();
      const outlining = compiler.ask("outline", { ...work, version, allPasses });
      const outline = await unlessChanged(outlining.catch((error) => (error instanceof Refused ? error : Promise.reject(error))));
      /** @param {unknown} error why a pass could not be shown */
      const recover = (error) => {
        if (version !== this.#version) return;
        if (error instanceof Refused && !allPasses) return void this.update(work, false, true); // a later pass failed, which the outline must show
        this.#version++; // or the outcome of the run would replace the message
        fail(error);
      };
      const errors = outline instanceof Refused ? outline.message : outline.passes.find(({ after }) => after === NONE)?.messages;
      if (!(outline instanceof Refused)) {
        editor.colour(outline.source);
        if (!errors) await unlessChanged(this.#show(outline, version, recover));
      }
      const isClean = !(outline instanceof Refused) && outline.passes.every(({ messages }) => !messages);
      editor.underline(isClean ? [] : await unlessChanged(compiler.ask("diagnostics", work)));
      if (!errors) {
        if (isTyping) await unlessChanged(pause(RUN_DELAY));
        showWaiting("running…");
        return showOutcome(await unlessChanged(runner.ask("run", work)).catch(asOutcome));
      }
      showProblem(errors);
      if (isTyping) await unlessChanged(pause(GRACE));
      if (outline instanceof Refused) setStale(true);
      else await this.#show(outline, version, recover);
    } catch (error) {
      fail(error);
    }
  }

  /**
   * Asks about the work in passing. If that fails, there is no answer.
   * @param {"hover" | "completions"} method
   * @param {object} request
   */
  ask(method, request) {
    return this.#parts.compiler.ask(method, request).catch((error) => void (error instanceof Refused || fail(error)));
  }

  /**
   * @param {Outline} outline
   * @param {number} version
   * @param {(error: unknown) => void} recover hears of a pass that cannot be loaded, even after this has returned
   */
  async #show(outline, version, recover) {
    const view = this.#nextView;
    this.#nextView = undefined;
    await new Promise((resolve, reject) => {
      /** The explorer may be left waiting, but must not be given an error. @param {unknown} error */
      const neverAnswer = (error) => {
        recover(error);
        reject(new Abandoned());
        return new Promise(() => {});
      };
      this.#parts.explorer.show(outline, (step) => this.#detail(version, step).catch(neverAnswer), view).then(resolve, reject);
    });
    if (version === this.#version) setStale(false);
  }

  /**
   * The compiler gets there in short turns, between which a later edit can overtake.
   * @param {number} version
   * @param {number} step
   * @returns {Promise<Detail>}
   */
  async #detail(version, step) {
    return (await this.#parts.compiler.ask("detail", { version, step })) ?? this.#detail(version, step);
  }
}

/**
 * A run that was stopped leaves the passes as good as they were.
 * @param {Error} error
 */
function asOutcome(error) {
  if (error instanceof Abandoned) throw error;
  return { output: "", problem: error.message, status: 0, pass: "", counts: null };
}

/** @param {unknown} error */
function fail(error) {
  if (error instanceof Abandoned) return;
  showProblem(error instanceof Error ? error.message : String(error));
  setStale(true);
}

/** @param {boolean} isStale whether the passes on show are of some other text */
function setStale(isStale) {
  for (const part of document.querySelectorAll("main, nav, #explanation, footer")) part.toggleAttribute("inert", isStale);
}
