// How far two places of a word match. Two positions match when their sets share a letter.
//
// Matching is not transitive, so one match says nothing about the next, and a match of k letters
// costs O(k). But two things that make matches long can be leapt over in O(1): a run of holes on
// either side, and a tandem repeat on both. So leaps alternate with comparisons. These double in
// length while no leap comes, so that a match with nothing to leap over asks only O(log k) times.
import { BLOCK, type Stretches } from "../../structures/stretches.js";
import { BASES } from "../iupac.js";
import { alphabetOf, type Word } from "../word.js";
import { BitComparer } from "./bit-comparer.js";
import type { Comparer } from "./comparer.js";
import { countHoles, holeRuns } from "./holes.js";
import { KnownRepeats } from "./known-repeats.js";
import { SetComparer } from "./set-comparer.js";

/** A repeat is looked for once a match has compared twice this many letters, and at each doubling. */
const FIRST_WINDOW = 64;

export class Matcher {
  /** How many positions at the start and at the end of the word match everything. */
  readonly leadingHoles: number;
  readonly trailingHoles: number;
  private readonly length: number;
  private readonly repeats: KnownRepeats;
  /** Found at the first long match. */
  private holes: Stretches | undefined;
  /** A leap is asked for before the first letter only while that pays. */
  private lastMatchLeapt = false;

  constructor(private readonly comparer: Comparer) {
    const { sets, isHole } = comparer;
    this.length = sets.length;
    this.leadingHoles = countHoles(sets, isHole, 0, 1);
    this.trailingHoles = countHoles(sets, isHole, sets.length - 1, -1);
    this.repeats = new KnownRepeats(comparer);
  }

  /** For how many letters, up to `limit`, the word from i on matches the word from j on. */
  extend(i: number, j: number, limit: number): number {
    const end = Math.min(limit, this.length - Math.max(i, j));
    if (end <= 0) return 0;
    const known = this.lastMatchLeapt && end > BLOCK ? this.leap(i, j) : 0;
    if (known >= end) return end;
    this.lastMatchLeapt = known > 0;
    const k = known + this.comparer.compare(i + known, j + known, Math.min(BLOCK, end - known));
    return k < known + BLOCK ? k : this.extendLong(i, j, k, end);
  }

  /** A fast path: fills the prefix table from i to `end` while matches are short, and returns where it stopped. */
  fillShortMatches(pi: Int32Array, i: number, end: number): number {
    return this.comparer.fillShortMatches?.(pi, i, end, this.leadingHoles) ?? i;
  }

  /** The first k letters match. */
  private extendLong(i: number, j: number, k: number, end: number): number {
    this.holes ??= holeRuns(this.comparer.sets, this.comparer.isHole);
    for (let stride = BLOCK, compared = BLOCK, window = FIRST_WINDOW; k < end;) {
      let leap = this.leap(i + k, j + k);
      if (compared >= 2 * window && leap < window) {
        this.repeats.study(i + k, j + k, window);
        leap = this.leap(i + k, j + k);
        window *= 2;
      }
      if (leap > 0) this.lastMatchLeapt = true;
      k += leap;
      if (k >= end) break;
      stride = Math.min(leap > BLOCK ? BLOCK : 2 * stride, end - k);
      const matched = this.comparer.compare(i + k, j + k, stride);
      if (matched < stride) return k + matched;
      k += stride;
      compared += stride;
    }
    return end;
  }

  private leap(i: number, j: number): number {
    const { holes } = this;
    return holes ? Math.max(holes.restFrom(i), holes.restFrom(j), this.repeats.leap(i, j)) : 0;
  }
}

export function comparerOf(word: Word): Comparer {
  const alphabet = word.notation === "iupac" ? [...BASES] : alphabetOf(word);
  return alphabet.length <= 8 ? new BitComparer(word, alphabet) : new SetComparer(word, alphabet);
}

export function matcherOf(word: Word): Matcher {
  return new Matcher(comparerOf(word));
}
