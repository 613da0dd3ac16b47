// The data that data.go gives.

/** @typedef {[first: number, end: number]} Extent A run of tokens. */
/** @typedef {{label: string, first: number, last: number, next?: number[], live?: string[], more?: number}} Block */
/** @typedef {{name: string, first: number, last: number, library?: boolean, size?: number, blocks?: Block[]}} Part The lines of a function. */
/** @typedef {{name: string, origin: number, family: number, listing: number, library?: boolean}} Definition */

/**
 * @typedef {object} Step One pass at work.
 * @property {string} name
 * @property {string} summary
 * @property {string} whole The name of the sequence that it ends, or else its own.
 * @property {string} [stepOf]
 * @property {number} before the index of its input among the listings, or NONE if it never ran
 * @property {number} after that of its output, or NONE
 * @property {boolean} [replaced]
 * @property {string} [messages]
 * @property {Detail} [detail] once it is loaded
 */

/**
 * @typedef {object} Detail
 * @property {PackedListing} [input]
 * @property {PackedListing} [output]
 * @property {Extent[]} [origins]
 * @property {Definition[]} [functions] all that are known, if the outline lacks some
 * @property {import("./notes.js").Note} note
 * @property {number[]} [runs]
 * @property {number[]} [removed]
 * @property {number[]} [added]
 * @property {boolean} [renames]
 */

/**
 * @typedef {object} PackedListing
 * @property {string} text
 * @property {number[]} lengths
 * @property {string} classes
 * @property {number[]} originSteps
 * @property {number[]} variableSteps
 * @property {number[]} families
 * @property {Part[]} parts
 */

/**
 * @typedef {object} Outline
 * @property {string} file
 * @property {boolean} optimise
 * @property {PackedListing} source
 * @property {Extent[]} origins
 * @property {number[]} [types]
 * @property {Step[]} passes
 * @property {Definition[]} [functions]
 * @property {number[]} [faults]
 * @property {Detail[]} [details]
 */

/** @typedef {(index: number) => Promise<Detail>} Supplier */

/** Stands for a listing or a line that does not exist. */
export const NONE = -1;

/**
 * The numbers that the given steps lead to, from 0.
 * @param {number[]} steps
 */
export function sums(steps) {
  let total = 0;
  return steps.map((step) => (total += step));
}

/**
 * @param {Extent} outer
 * @param {Extent} inner
 */
export function holds(outer, inner) {
  return inner[0] < inner[1] && outer[0] <= inner[0] && inner[1] <= outer[1];
}

/**
 * The smallest of some origins that holds an extent and has at least the given size; 0 if none does.
 * @param {Extent[]} origins
 * @param {Iterable<number>} candidates
 * @param {Extent} extent
 */
export function smallestAround(origins, candidates, extent, leastSize = 0) {
  let [best, bestSize] = [0, Infinity];
  for (const origin of candidates) {
    const size = origins[origin][1] - origins[origin][0];
    if (size >= leastSize && size < bestSize && holds(origins[origin], extent)) [best, bestSize] = [origin, size];
  }
  return best;
}

/** The program between two passes. A token is an index into its arrays. */
export class Listing {
  /** @param {PackedListing} packed */
  constructor({ text, lengths, classes, originSteps, variableSteps, families, parts }) {
    this.text = text;
    this.parts = parts;
    this.classes = classes;
    this.lengths = lengths;
    this.origins = sums(originSteps);
    /** The origins that some token has. */
    this.present = new Set(this.origins);
    this.starts = new Int32Array(lengths.length);
    this.lines = new Int32Array(lengths.length);
    this.variables = new Int32Array(lengths.length);
    /** The family of each variable. */
    this.families = families;
    /** The first token of each line, and then the number of tokens. */
    this.lineTokens = [0];

    const variables = sums(variableSteps).values();
    let at = 0;
    const skipBlanks = (/** @type {number} */ token) => {
      for (let c = text[at]; c === " " || c === "\t" || c === "\n"; c = text[++at]) {
        if (c === "\n" && at < text.length - 1) this.lineTokens.push(token);
      }
    };
    for (let token = 0; token < lengths.length; token++) {
      skipBlanks(token);
      this.starts[token] = at;
      this.lines[token] = this.lineTokens.length - 1;
      if ("vVgG".includes(classes[token])) this.variables[token] = variables.next().value ?? 0;
      at += lengths[token];
    }
    skipBlanks(lengths.length);
    this.lineTokens.push(lengths.length);
  }

  get lineCount() {
    return this.lineTokens.length - 1;
  }

  /**
   * The text from one token through another.
   * @param {number} first
   */
  spelling(first, last = first) {
    return this.text.slice(this.starts[first], this.starts[last] + this.lengths[last]);
  }

  /**
   * The blanks before a token on its line.
   * @param {number} token
   */
  blanksBefore(token) {
    const blanks = this.text.slice(token > 0 ? this.starts[token - 1] + this.lengths[token - 1] : 0, this.starts[token]);
    return blanks.slice(blanks.lastIndexOf("\n") + 1);
  }

  /**
   * @param {Part} part
   * @returns {Extent}
   */
  tokensOf({ first, last }) {
    return [this.lineTokens[first], this.lineTokens[last + 1]];
  }

  /**
   * Where some tokens start and end in the text.
   * @param {Extent} extent
   * @returns {[from: number, to: number] | undefined}
   */
  rangeOf([first, end]) {
    return first < end ? [this.starts[first], this.starts[end - 1] + this.lengths[end - 1]] : undefined;
  }

  /** @param {number} line */
  lineText(line) {
    const [first, end] = [this.lineTokens[line], this.lineTokens[line + 1]];
    return first < end ? this.spelling(first, end - 1) : "";
  }

  /**
   * The family of the variable that a token names, or 0.
   * @param {number} token
   */
  familyOf(token) {
    return this.families[this.variables[token]];
  }

  /** @param {number} token */
  binds(token) {
    return "VG".includes(this.classes[token]);
  }
}

/** A compilation, of which some passes may be yet to load. */
export class Exploration {
  /** @type {Map<number, Promise<void>>} */
  #loading = new Map();
  #outlined;
  #supply;

  /**
   * @param {Outline} outline
   * @param {Supplier} [supply]
   */
  constructor({ file, optimise, source, origins, types = [], passes, functions = [], faults = [], details = [] }, supply) {
    this.file = file;
    this.optimise = optimise;
    /** The first is the source. There is a hole for each that is not loaded. */
    this.listings = [new Listing(source)];
    /** The first is empty, for what the compiler made up. */
    this.origins = [...origins];
    this.passes = passes.map((step) => ({ ...step }));
    /** The passes that ran, or will when they are loaded. */
    this.steps = this.passes.filter((step) => step.before !== NONE);
    this.types = types;
    this.functions = functions;
    this.faults = faults;
    this.#outlined = origins.length;
    this.#supply = supply;
    details.forEach((detail, index) => this.#add(index, detail));
  }

  /** @param {number} index of a step */
  async load(index) {
    if (this.steps[index].detail) return;
    if (!this.#supply) throw new Error(`there are no data for ${this.steps[index].name}`);
    if (!this.#loading.has(index)) this.#loading.set(index, this.#supply(index).then((detail) => this.#add(index, detail)));
    await this.#loading.get(index);
  }

  /** @param {number} index of a listing, which may not exist */
  async loadListing(index) {
    const maker = this.steps.findIndex(({ before, after }) => before === index || after === index);
    if (maker >= 0 && index !== NONE && !this.listings[index]) await this.load(maker);
  }

  /** @param {string} name of a function, which only a later pass may make, or none */
  async loadFunction(name) {
    if (name && !this.functionNamed(name)) await this.load(this.steps.length - 1);
  }

  /** @param {string} name */
  functionNamed(name) {
    return this.functions.find((definition) => definition.name === name);
  }

  /**
   * @param {number} index
   * @param {Detail} detail
   */
  #add(index, detail) {
    const step = this.steps[index];
    detail.origins?.forEach((origin, i) => (this.origins[this.#outlined + i] = origin));
    if (detail.input) this.listings[step.before] ??= new Listing(detail.input);
    if (step.after !== NONE) this.listings[step.after] ??= detail.output ? new Listing(detail.output) : this.listings[step.before];
    if (detail.functions) this.functions = detail.functions.map((definition) => this.functionNamed(definition.name) ?? definition);
    step.detail = detail;
  }
}
