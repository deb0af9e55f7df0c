/**
 * Indices that expire as time goes on, and a search for the nearest one that is left.
 * Time must never go back. Paths over expired indices are halved as in union-find,
 * so a search takes O(log n) amortised, and in practice a step or two.
 */
export class Survivors {
  /** How many more expired indices are known to lie right behind an expired one. */
  private readonly skip: Int32Array;

  /** Index i is there while time ≤ `expiry[i]` + slope · i. Searches go up (1) or down (−1). */
  constructor(
    private readonly expiry: Int32Array,
    private readonly direction: 1 | -1,
    private readonly slope: 0 | 1 = 0,
  ) {
    this.skip = new Int32Array(expiry.length);
  }

  /** The nearest index that is left, from `index` on; past the array's end if none is. */
  find(index: number, time: number): number {
    const { direction, skip } = this;
    while (this.hasExpired(index, time)) {
      const next = index + direction * (skip[index] + 1);
      if (this.hasExpired(next, time)) skip[index] += skip[next] + 1;
      index += direction * (skip[index] + 1);
    }
    return index;
  }

  private hasExpired(index: number, time: number): boolean {
    const { expiry, slope } = this;
    return index >= 0 && index < expiry.length && expiry[index] + slope * index < time;
  }
}
