import { InputError, quote } from "../text/input-error.js";
import { isRegularWord, isWord, type Word } from "../text/word.js";
import { checkFeasible } from "./feasible.js";
import { isNumbers, type Numbers } from "./numbers.js";
import { prefixTable } from "./prefix-table.js";
import { leastRegularLetters } from "./regular.js";

/** A string, a word, or just its prefix table: for borders and covers the table is enough. */
export type Source = string | Word | Numbers;

/** The source's prefix table. It may be the caller's own array, so never write to it. */
export function tableOf(source: Source): Int32Array {
  if (isNumbers(source)) return checkFeasible(source);
  if (typeof source === "string" || isWord(source)) return prefixTable(source);
  throw new InputError(`Expected a string, a Word or a prefix table, not ${quote(source)}.`);
}

/** Whether the algorithms for regular strings apply to the source, whose table is `pi`. */
export function hasRegularTable(source: Source, pi: Int32Array): boolean {
  if (typeof source === "string" || (isWord(source) && isRegularWord(source))) return true;
  return leastRegularLetters(pi) !== null;
}

/** The prefix table of the first `length` letters. */
export function clipTable(pi: Int32Array, length: number): Int32Array {
  if (length === pi.length) return pi;
  const clipped = new Int32Array(length);
  for (let i = 0; i < length; i++) clipped[i] = Math.min(pi[i], length - i);
  return clipped;
}

/** Σπ after the first entry: the number of non-empty borders of all prefixes together. */
export function totalBorders(pi: Int32Array): number {
  let total = 0;
  for (let i = 1; i < pi.length; i++) total += pi[i];
  return total;
}

/** The greatest entry after the first. No border of any prefix is longer. */
export function longestRange(pi: Int32Array): number {
  let longest = 0;
  for (let i = 1; i < pi.length - longest; i++) if (pi[i] > longest) longest = pi[i];
  return longest;
}
