import { BitMatcher } from "./bit-matcher.js";
import { SetMatcher } from "./set-matcher.js";
import { alphabetOf, type Word } from "./word.js";

/** Compares the positions of one word. Two positions match when their sets share a letter. */
export interface Matcher {
  /** How many positions at the start of the word match everything. */
  readonly leadingHoles: number;
  /** For how many letters, up to `limit`, the word from i on matches the word from j on. */
  extend(i: number, j: number, limit: number): number;
}

export function matcherOf(word: Word): Matcher {
  const alphabet = alphabetOf(word);
  return alphabet.length <= 8 ? new BitMatcher(word, alphabet) : new SetMatcher(word, alphabet);
}
