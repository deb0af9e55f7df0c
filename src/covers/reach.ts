import { Survivors } from "../structures/survivors.js";

/**
 * How far the copies of each length k reach without a gap, as `reach[k]`.
 * `matches[s]` is the longest copy that fits at s, and the first `headStart(k)` letters are free.
 *
 * Always jump to the last copy that starts within reach. Two jumps gain more than k letters,
 * so all lengths together take O(n log n) jumps.
 */
export function chainReach(
  matches: Int32Array,
  longest: number,
  headStart: (k: number) => number,
): Int32Array {
  const n = matches.length;
  const copies = new Survivors(matches, -1);
  const reach = new Int32Array(longest + 1);
  for (let k = 1; k <= longest; k++) {
    let end = headStart(k);
    while (end < n) {
      const start = copies.find(end, k);
      if (start < 0 || start + k <= end) break;
      end = start + k;
    }
    reach[k] = end;
  }
  return reach;
}

/** Where the match at each position ends. */
export function matchEnds(matches: Int32Array): Int32Array {
  const ends = new Int32Array(matches.length);
  for (let s = 0; s < matches.length; s++) ends[s] = s + matches[s];
  return ends;
}
