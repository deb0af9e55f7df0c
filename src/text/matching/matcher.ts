import { BitMatcher } from "./bit-matcher.js";
import { BASES } from "../iupac.js";
import { SetMatcher } from "./set-matcher.js";
import { alphabetOf, type Word } from "../word.js";

/** Compares the positions of one word. Two positions match when their sets share a letter. */
export interface Matcher {
  /** How many positions at the start of the word match everything. */
  readonly leadingHoles: number;
  /** For how many letters, up to `limit`, the word from i on matches the word from j on. */
  extend(i: number, j: number, limit: number): number;
  /** A fast path: fills the prefix table from i on while matches are short, and returns where it stopped. */
  fillShortMatches?(pi: Int32Array, i: number): number;
}

export function matcherOf(word: Word): Matcher {
  const alphabet = word.notation === "iupac" ? [...BASES] : alphabetOf(word);
  return alphabet.length <= 8 ? new BitMatcher(word, alphabet) : new SetMatcher(word, alphabet);
}
