// Indices that expire as time goes on, and a search for the nearest one that is left.
// Time must never go back. Paths over expired indices are halved as in union-find,
// so a search takes O(log n) amortised, and in practice a step or two.

/** Not a class: V8 discards the loops that it compiled for one whenever its last instance is collected. */
export interface Survivors {
  readonly expiry: Int32Array;
  readonly direction: 1 | -1;
  readonly slope: 0 | 1;
  /** How many more expired indices are known to lie right behind an expired one. */
  readonly skip: Int32Array;
}

/** Index i is there while time ≤ `expiry[i]` + slope · i. Searches go up (1) or down (−1). */
export function survivors(expiry: Int32Array, direction: 1 | -1, slope: 0 | 1 = 0): Survivors {
  return { expiry, direction, slope, skip: new Int32Array(expiry.length) };
}

/** The nearest index that is left, from `index` on; past the array's end if none is. */
export function nearest(among: Survivors, index: number, time: number): number {
  const { direction, skip } = among;
  while (hasExpired(among, index, time)) {
    const next = index + direction * (skip[index] + 1);
    if (hasExpired(among, next, time)) skip[index] += skip[next] + 1;
    index += direction * (skip[index] + 1);
  }
  return index;
}

function hasExpired({ expiry, slope }: Survivors, index: number, time: number): boolean {
  return index >= 0 && index < expiry.length && expiry[index] + slope * index < time;
}
