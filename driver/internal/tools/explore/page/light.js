// Which tokens of a listing an expression or a variable lights.

import { holds, smallestAround } from "./data.js";

/** @import { Definition, Exploration, Extent, Listing } from "./data.js" */

/** @typedef {(token: number) => boolean} Test */
/** @typedef {{listing: Listing, token: number}} Mention */

/**
 * @typedef {object} Light
 * @property {Test} has what it became
 * @property {Test} isNear what stands in for it, and is lit more palely
 * @property {number} lines how many have a token that is lit
 * @property {number} nearLines
 * @property {string} remark what the pale tokens are, or why nothing is lit
 */

export const GONE = "The output of this pass has nothing of it.";
const A_TYPE = "It is a type. After the parser, all that have a type share it, so it has no one place.";

const never = () => false;

/** @type {Light} */
export const DARK = { has: never, isNear: never, lines: 0, nearLines: 0, remark: "" };

/**
 * @param {Exploration} data
 * @param {Listing} listing
 * @param {Extent} extent
 * @returns {Light}
 */
export function expressionLight(data, listing, extent) {
  if (listing === data.listings[0]) return lightOf(listing, (token) => holds(extent, [token, token + 1]));
  const light = lightOf(listing, isFrom(listing, originsWithin(data, listing, extent)));
  return withInlined(data, listing, extent, light) ?? withLibrary(listing, light) ?? withSurroundings(data, listing, extent, light);
}

/**
 * Where it was clicked that very variable is lit, and elsewhere all of its family.
 * @param {Exploration} data
 * @param {Listing} listing
 * @param {Extent} extent
 * @param {Mention} mention
 * @returns {Light}
 */
export function variableLight(data, listing, extent, mention) {
  const [source] = data.listings;
  const family = mention.listing.familyOf(mention.token);
  const written = source.variables.findIndex((_, token) => source.familyOf(token) === family);
  const name = family !== 0 && written >= 0 ? source.spelling(written) : "";
  const light = lightOf(listing, (token) => {
    if (listing === mention.listing) return listing.variables[token] === listing.variables[mention.token];
    if (listing.variables[token] || listing === source) return family !== 0 && listing.familyOf(token) === family;
    // Until scopes are resolved a name is no variable yet, but it was written as one.
    if (listing.lengths[token] !== name.length || listing.classes[token] === "k" || listing.spelling(token) !== name) return false;
    const [first, end] = data.origins[listing.origins[token]];
    for (let i = first; i < end; i++) if (source.spelling(i) === name) return source.familyOf(i) === family;
    return false;
  });
  if (light.lines > 0) return light;
  if (listing === source) return withNear(listing, light, (token) => holds(extent, [token, token + 1]), "");
  return namesakeLight(data, listing, extent, name) ?? withValue(data, listing, family, light) ?? withUses(data, listing, family, light) ?? withSurroundings(data, listing, extent, light);
}

/**
 * A pass may split a variable up, or put another in its place. The code that used it is still there.
 * @param {Exploration} data
 * @param {Listing} listing
 * @param {number} family
 * @param {Light} light
 */
function withUses(data, listing, family, light) {
  const users = usesOf(data.listings[0], family).flatMap((token) => originsAround(data, listing, [token, token + 1]));
  return users.length > 0 ? withNear(listing, light, isFrom(listing, users), "The variable is gone. Pale: the code that used it.") : undefined;
}

/**
 * A pass may put a variable of its own in the place of one that was written, and give it the same name.
 * @param {Exploration} data
 * @param {Listing} listing
 * @param {Extent} extent where the written one is mentioned
 * @param {string} name
 */
function namesakeLight({ listings: [source], origins }, listing, extent, name) {
  const written = new Set(source.families);
  const standsIn = (/** @type {number} */ token) =>
    holds(origins[listing.origins[token]], extent) && !written.has(listing.familyOf(token)) && listing.spelling(token).replace(/^%|\.\d+$/g, "") === name;
  const variables = new Set(listing.variables.filter((variable, token) => variable !== 0 && standsIn(token)));
  return variables.size > 0 ? lightOf(listing, (token) => variables.has(listing.variables[token])) : undefined;
}

/**
 * A variable that a pass replaced by its value lives on in the code of its definition.
 * @param {Exploration} data
 * @param {Listing} listing
 * @param {number} family
 * @param {Light} light
 */
function withValue({ listings: [source], origins, functions }, listing, family, light) {
  const binder = source.variables.findIndex((_, token) => source.binds(token) && source.familyOf(token) === family);
  const definition = smallestAround(origins, origins.keys(), [binder, binder + 1], 2);
  if (functions.some((f) => f.origin === definition && f.family !== family)) return undefined; // a parameter
  const isOfValue = (/** @type {number} */ token) => holds(origins[definition], origins[listing.origins[token]]);
  const result = withNear(listing, light, isOfValue, "The variable is gone. Pale: the code of its definition.");
  return result.nearLines > 0 ? result : undefined;
}

/**
 * Inlined code keeps the origins of the function that it was copied from. So where an expression
 * names a function that its code no longer mentions, that function's code beside it is near.
 * @param {Exploration} data
 * @param {Listing} listing
 * @param {Extent} extent
 * @param {Light} light
 */
function withInlined(data, listing, extent, light) {
  const named = functionsNamed(data, extent).filter(({ origin }) => !holds(data.origins[origin], extent) && !holds(extent, data.origins[origin]));
  if (named.length === 0) return undefined;
  const stillNamed = new Set(listing.origins.map((_, token) => (light.has(token) ? listing.familyOf(token) : 0)));
  const inlined = named.filter(({ family }) => !stillNamed.has(family));
  const copied = data.origins.map((origin) => inlined.some((f) => holds(data.origins[f.origin], origin)));
  const others = listing.parts.filter((part) => !copied[listing.origins[listing.tokensOf(part)[0]]]);
  const owners = new Set(data.functions.filter(({ origin }) => holds(data.origins[origin], extent)).map(({ name }) => name));
  const litLines = [...new Set(listing.lines.filter((_, token) => light.has(token)))];
  const hosts = others.filter(({ name, first, last }) => owners.has(name) || litLines.some((line) => first <= line && line <= last));
  const inHost = new Uint8Array(listing.origins.length);
  for (const part of hosts.length > 0 ? hosts : others) inHost.fill(1, ...listing.tokensOf(part));
  const names = inlined.map(({ name }) => name).join(", ");
  const result = withNear(listing, light, (token) => inHost[token] === 1 && copied[listing.origins[token]], `Pale: code inlined from ${names}.`);
  return result.nearLines > 0 ? result : undefined;
}

/**
 * @param {Exploration} data
 * @param {Extent} extent
 * @returns {Definition[]}
 */
function functionsNamed({ listings: [source], functions }, [first, end]) {
  const families = new Set(Array.from({ length: end - first }, (_, i) => source.familyOf(first + i)));
  return functions.filter(({ family, origin }) => origin !== 0 && families.has(family));
}

/**
 * A library function has no place in the source, so it is near to each expression that needs it.
 * @param {Listing} listing
 * @param {Light} light
 */
function withLibrary(listing, light) {
  /** @type {Map<number, Extent>} by variable */
  const library = new Map();
  for (const part of listing.parts) {
    const [start, end] = listing.tokensOf(part);
    if (listing.origins[start] === 0) library.set(listing.variables[listing.classes.indexOf("G", start)], [start, end]);
  }
  library.delete(0);
  const needed = new Set(listing.variables.filter((variable, token) => library.has(variable) && light.has(token)));
  const near = new Uint8Array(listing.origins.length);
  for (const variable of needed) {
    const [start, end] = library.get(variable) ?? [0, 0];
    near.fill(1, start, end);
    listing.variables.subarray(start, end).forEach((callee) => library.has(callee) && needed.add(callee));
  }
  return needed.size > 0 ? withNear(listing, light, (token) => near[token] === 1, "Pale: the library code that it needs.") : undefined;
}

/**
 * What has no code of its own, like a literal in LLVM, is part of the code of the expression around it.
 * @param {Exploration} data
 * @param {Listing} listing
 * @param {Extent} extent
 * @param {Light} light
 * @returns {Light}
 */
function withSurroundings(data, listing, extent, light) {
  if (light.lines > 0) return light;
  if (data.types.some((origin) => holds(data.origins[origin], extent))) return { ...light, remark: A_TYPE };
  const around = originsAround(data, listing, extent);
  let isNear = isFrom(listing, around);
  if (around.length === 0 && data.listings[0].classes[extent[0]] !== "p") {
    // What stands directly in a function counts only on lines that spell it, and come from beside it.
    const text = data.listings[0].spelling(extent[0], extent[1] - 1);
    const parent = data.origins[smallestAround(data.origins, data.origins.keys(), extent, extent[1] - extent[0] + 1)];
    const isBeside = isFrom(listing, originsWithin(data, listing, parent));
    const lines = new Set(listing.lines.filter((_, token) => isBeside(token) && listing.spelling(token) === text));
    isNear = (token) => lines.has(listing.lines[token]);
  }
  const result = withNear(listing, light, isNear, "No code of its own here. Pale: the expression around it.");
  return result.nearLines > 0 ? result : { ...light, remark: GONE };
}

/**
 * The origins of the code of the smallest expression around an extent that has any: its own if there
 * is some, and else that of its parts. A top-level function outlives the dead code in it, so it does
 * not count; and the definition of a variable that nothing uses is part of nothing.
 * @param {Exploration} data
 * @param {Listing} listing
 * @param {Extent} extent
 */
function originsAround(data, listing, extent) {
  const size = (/** @type {number} */ origin) => data.origins[origin][1] - data.origins[origin][0];
  const isFunction = (/** @type {number} */ around) => data.functions.some(({ name, origin, library }) => origin === around && !library && !name.includes("/"));
  const chain = [...data.origins.keys()].filter((origin) => holds(data.origins[origin], extent)).sort((a, b) => size(a) - size(b));
  for (const around of chain) {
    if (isFunction(around)) break;
    const found = listing.present.has(around) ? [around] : originsWithin(data, listing, data.origins[around]);
    if (found.length > 0) return found;
    if (definesUnused(data, around)) break;
  }
  return [];
}

/**
 * @param {Exploration} data
 * @param {number} origin
 */
function definesUnused({ listings: [source], origins }, origin) {
  const [first, end] = origins[origin];
  const binder = first + source.classes.slice(first, end).search(/[VG]/);
  return binder >= first && binder + 1 < end && source.spelling(binder + 1) === "=" && usesOf(source, source.familyOf(binder)).length === 0;
}

/**
 * @param {Listing} source
 * @param {number} family
 */
function usesOf(source, family) {
  return [...source.variables.keys()].filter((token) => family !== 0 && source.familyOf(token) === family && !source.binds(token));
}

/**
 * @param {Exploration} data
 * @param {Listing} listing
 * @param {Extent} extent
 */
function originsWithin(data, listing, extent) {
  return [...listing.present].filter((origin) => holds(extent, data.origins[origin]));
}

/**
 * @param {Listing} listing
 * @param {number[]} origins
 * @returns {Test}
 */
function isFrom(listing, origins) {
  /** @type {boolean[]} */
  const wanted = [];
  origins.forEach((origin) => (wanted[origin] = true));
  return (token) => wanted[listing.origins[token]] === true;
}

/**
 * @param {Listing} listing
 * @param {Test} has
 * @returns {Light}
 */
function lightOf(listing, has) {
  return { ...DARK, has, lines: countLines(listing, has) };
}

/**
 * @param {Listing} listing
 * @param {Light} light
 * @param {Test} isNear
 * @param {string} remark
 * @returns {Light}
 */
function withNear(listing, light, isNear, remark) {
  return { ...light, isNear, nearLines: countLines(listing, isNear), remark };
}

/**
 * @param {Listing} listing
 * @param {Test} test
 */
function countLines({ lines }, test) {
  let [count, last] = [0, -1];
  for (let token = 0; token < lines.length; token++) {
    if (lines[token] !== last && test(token)) [count, last] = [count + 1, lines[token]];
  }
  return count;
}
