// The names that a claim can use.
import * as library from "../../index.js";
import * as paper from "../../paper/index.js";
import type { Input } from "../../search/inputs.js";
import { clipTable } from "../../tables/source.js";
import { sliceWord } from "../../text/word.js";

/** The first `length` positions of a string, word or table. */
function prefix(x: Input, length: number): Input {
  if (x instanceof Int32Array) return clipTable(x, length);
  return typeof x === "string" ? x.slice(0, length) : sliceWord(x, 0, length);
}

/** The last two lists that `same` found to differ. They show why a claim failed. */
export const evidence: { differing?: ArrayLike<number>[] } = {};

/** Whether two lists hold the same numbers in the same order. */
function same(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  const isSame = a.length === b.length && Array.from(a).every((value, i) => value === b[i]);
  if (!isSame) evidence.differing = [a, b];
  return isSame;
}

export const SCOPE: Record<string, unknown> = { ...library, ...paper, prefix, same };
