// The prefix table: π[i] is the length of the longest match between x and x from i on.
import { lowestBit } from "../text/bits.js";
import { letterCodes } from "../text/letter-codes.js";
import { matcherOf } from "../text/matcher.js";
import type { Codes, Word } from "../text/word.js";
import { checkIntegers, isNumbers, type Numbers } from "./numbers.js";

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

/**
 * The Z algorithm, in O(n). [left, right) is a match that reaches furthest, so what lies inside it
 * repeats the prefix and its entries can be copied. Letters are only compared past `right`.
 *
 * Most entries are tiny, and branching on each letter is what makes them slow. So the first four
 * bytes are compared in one step, and only a longer match touches [left, right).
 */
export function regularPrefixTable(letters: Codes): Int32Array {
  const n = letters.length;
  const pi = new Int32Array(n);
  if (n === 0) return pi;
  pi[0] = n;
  const bytes = new DataView(letters.buffer, letters.byteOffset, letters.byteLength);
  const scale = Math.log2(letters.BYTES_PER_ELEMENT) | 0;
  const lettersPerStep = 4 >> scale;
  const lastStep = n - lettersPerStep;
  const head = lastStep >= 0 ? bytes.getInt32(0, true) : 0;

  for (let i = 1, left = 0, right = 0; i < n; i++) {
    const difference = i <= lastStep ? bytes.getInt32(i << scale, true) ^ head : 0;
    if (difference !== 0) {
      pi[i] = lowestBit(difference) >> (3 + scale);
      continue;
    }
    let k = 0;
    if (i < right) {
      const copied = pi[i - left];
      k = right - i;
      if (copied !== k) {
        pi[i] = Math.min(copied, k);
        continue;
      }
    }
    while (
      i + k <= lastStep &&
      bytes.getInt32(k << scale, true) === bytes.getInt32((i + k) << scale, true)
    ) {
      k += lettersPerStep;
    }
    while (i + k < n && letters[k] === letters[i + k]) k++;
    pi[i] = k;
    left = i;
    right = i + k;
  }
  return pi;
}

/** Matching is not transitive, so no entry can be copied: O(n + Σπ), less what the matcher leaps. */
export function indeterminatePrefixTable(word: Word): Int32Array {
  const n = word.length;
  const matcher = matcherOf(word);
  const holes = matcher.leadingHoles;
  const pi = new Int32Array(n);
  for (let i = 0; i < n; i++) {
    pi[i] = i === 0 || i + holes >= n ? n - i : holes + matcher.extend(holes, i + holes, n);
  }
  return pi;
}
