import { hasRegularTable, type Source, tableOf } from "../tables/source.js";
import { regularCoverArray } from "./regular-cover-array.js";
import { rootedCoverArray } from "./rooted-cover-array.js";

/** γ: the longest proper cover of each prefix, or 0. */
export function coverArray(source: Source): Int32Array {
  const pi = tableOf(source);
  return coverArrayOfTable(pi, hasRegularTable(source, pi));
}

/** The shortest cover of each prefix, or the prefix's own length. */
export function shortestCoverArray(source: Source): Int32Array {
  const pi = tableOf(source);
  return shortestCoverArrayOfTable(pi, hasRegularTable(source, pi));
}

export function coverArrayOfTable(pi: Int32Array, isRegular: boolean): Int32Array {
  return isRegular ? regularCoverArray(pi) : rootedCoverArray(pi, "longest");
}

export function shortestCoverArrayOfTable(pi: Int32Array, isRegular: boolean): Int32Array {
  if (!isRegular) return rootedCoverArray(pi, "shortest");
  // The shortest cover is the topmost ancestor in the cover tree, and parents come first.
  const lengths = regularCoverArray(pi);
  for (let i = 0; i < lengths.length; i++) {
    lengths[i] = lengths[i] === 0 ? i + 1 : lengths[lengths[i] - 1];
  }
  return lengths;
}
