// The prefix table: π[i] is the length of the longest match between x and x from i on.
import { letterCodes } from "../text/letter-codes.js";
import { matcherOf } from "../text/matching/matcher.js";
import type { Codes, Word } from "../text/word.js";
import { checkIntegers, isNumbers, type Numbers } from "./numbers.js";
import { regularPrefixTable } from "./regular-prefix-table.js";

/** π of a string, a word, or an array of integer letters. */
export function prefixTable(x: string | Word | Numbers): Int32Array {
  const letters = isNumbers(x) ? numberedLetters(x) : letterCodes(x);
  return letters ? regularPrefixTable(letters) : indeterminatePrefixTable(x as Word);
}

function numberedLetters(letters: Numbers): Codes {
  checkIntegers("the letters", letters);
  if (letters instanceof Uint8Array || letters instanceof Int32Array) return letters;
  const codes = new Int32Array(letters);
  if (codes.every((code, i) => code === letters[i])) return codes;
  // Some letter does not fit in 32 bits, so each is named after its first position.
  const first = new Map<number, number>();
  return codes.map((_, i) => first.get(letters[i]) ?? (first.set(letters[i], i), i));
}

/** Matching is not transitive, so no entry can be copied: O(n + Σπ), less what the matcher leaps. */
function indeterminatePrefixTable(word: Word): Int32Array {
  const n = word.length;
  const matcher = matcherOf(word);
  const holes = matcher.leadingHoles;
  const pi = new Int32Array(n);
  // From here on, the holes at the start and those at the end leave no two letters to compare.
  const allMatch = Math.max(n - holes - matcher.trailingHoles, 0);
  fillToTheEnd(pi, allMatch);
  pi.fill(n, 0, 1);
  for (let i = 1; i < allMatch; i++) {
    i = matcher.fillShortMatches(pi, i, allMatch);
    if (i < allMatch) pi[i] = holes + matcher.extend(holes, i + holes, n);
  }
  return pi;
}

function fillToTheEnd(pi: Int32Array, from: number): void {
  for (let i = from; i < pi.length; i++) pi[i] = pi.length - i;
}
