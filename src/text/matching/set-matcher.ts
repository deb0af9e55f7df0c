// Matching over an alphabet of any size: letter by letter, but runs of holes are leapt over.
import type { Codes, Word } from "../word.js";

export class SetMatcher {
  readonly leadingHoles: number;
  private readonly codes: Codes;
  /** Each set as ascending letter numbers. */
  private readonly sets: number[][];
  /** How many positions from this one on are holes. */
  private readonly holes: Int32Array;

  constructor({ length, sets, codes }: Word, alphabet: string[]) {
    const numbers = new Map(alphabet.map((letter, number) => [letter, number]));
    this.codes = codes;
    this.sets = sets.map((set) => set.map((letter) => numbers.get(letter) ?? -1));
    this.holes = new Int32Array(length + 1);
    for (let i = length - 1; i >= 0; i--) {
      const size = sets[codes[i]].length;
      if (size === 0 || size === alphabet.length) this.holes[i] = this.holes[i + 1] + 1;
    }
    this.leadingHoles = this.holes[0];
  }

  extend(i: number, j: number, limit: number): number {
    const { codes, sets, holes } = this;
    const end = Math.min(limit, codes.length - Math.max(i, j));
    let k = 0;
    while (k < end) {
      const leap = Math.max(holes[i + k], holes[j + k]);
      if (leap > 0) k += leap;
      else if (codes[i + k] === codes[j + k] || meet(sets[codes[i + k]], sets[codes[j + k]])) k++;
      else return k;
    }
    return end;
  }
}

function meet(left: number[], right: number[]): boolean {
  for (let a = 0, b = 0; a < left.length && b < right.length;) {
    if (left[a] === right[b]) return true;
    if (left[a] < right[b]) a++;
    else b++;
  }
  return false;
}
