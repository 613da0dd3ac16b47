// What the compiler answers to each method of playground.Answer.

/** @import { Detail, Outline } from "../../explore/page/data.js" */

/**
 * @typedef {object} Outcome How a run went.
 * @property {string} output
 * @property {string} problem why it did not start, or did not end by itself
 * @property {number} status
 * @property {string} pass that made the program which ran, if one did
 * @property {[name: string, count: string][] | null} counts
 */

/** @typedef {{line: number, character: number}} Position Both start at 0. */

/**
 * @typedef {object} Remark Something to say about a part of the text.
 * @property {Position} from
 * @property {Position} to
 * @property {string} text
 * @property {string} [more]
 * @property {boolean} [isWarning]
 * @property {{label: string, detail: string}[]} [choices]
 */

/**
 * @typedef {object} Answers
 * @property {Outline} outline
 * @property {Detail | null} detail which is null until the passes before it have run
 * @property {string} dump
 * @property {Outcome} run
 * @property {Remark[]} diagnostics
 * @property {Remark | null} hover
 * @property {Remark | null} completions
 */

export {};
