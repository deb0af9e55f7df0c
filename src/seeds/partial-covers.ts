import type { Word } from "../text/word.js";
import { regularLetters } from "./regular-letters.js";

export interface PartialCover {
  start: number;
  length: number;
  /** How many positions lie in a copy of the factor. */
  covered: number;
}

/** For each length at which a factor covers more than every shorter one, the best and leftmost. */
export function partialCovers(x: string | Word): PartialCover[] {
  const letters = regularLetters(x, "partial covers");
  const n = letters.length;
  const matches = new Int32Array(n + 1);
  const best = Array.from(letters, (_, i) => ({ start: 0, length: i + 1, covered: 0 }));
  for (let start = n - 1; start >= 0; start--) {
    for (let s = 0; s < n; s++) matches[s] = letters[s] === letters[start] ? 1 + matches[s + 1] : 0;
    for (let length = 1; start + length <= n; length++) {
      let covered = 0;
      for (let s = 0, end = 0; s < n; s++) {
        if (matches[s] >= length) end = s + length;
        if (s < end) covered++;
      }
      if (covered >= best[length - 1].covered) best[length - 1] = { start, length, covered };
    }
  }
  let record = 0;
  return best.filter(({ covered }) => covered > record && (record = covered));
}
