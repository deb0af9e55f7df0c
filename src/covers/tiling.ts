/** A copy of a pattern, or a stretch that no copy holds. A copy may hang over either end. */
export interface Tile {
  start: number;
  end: number;
  isGap: boolean;
}

/**
 * The fewest copies of k letters that cover all they can of n positions, with the gaps between.
 * `fits(s)` says whether a copy may start at s. O(n + k) calls of it.
 */
export function* tile(
  n: number,
  k: number,
  fits: (start: number) => boolean,
  mayHang = false,
): Generator<Tile> {
  const lastStart = mayHang ? n - 1 : n - k;
  for (let start = mayHang ? 1 - k : 0, end = 0; end < n;) {
    let reach = end;
    for (; start <= Math.min(end, lastStart) && reach < n; start++) {
      if (start + k > reach && fits(start)) reach = start + k;
    }
    if (reach > end) yield { start: reach - k, end: reach, isGap: false };
    else {
      while (start <= lastStart && !fits(start)) start++;
      reach = start <= lastStart ? start : n;
      yield { start: end, end: reach, isGap: true };
    }
    end = reach;
  }
}

/** The copies of the prefix of length k within the first m letters. */
export function tilePrefix(pi: Int32Array, m: number, k: number, mayHang = false): Generator<Tile> {
  return tile(m, k, (s) => s >= 0 && pi[s] >= Math.min(k, m - s), mayHang);
}

/** How many positions the copies of the prefix of length k hold before their first gap. */
export function chainReach(pi: Int32Array, k: number): number {
  let end = Math.min(k, pi.length);
  for (let start = 1; start <= end && start < pi.length; start++)
    if (pi[start] >= k) end = start + k;
  return end;
}
