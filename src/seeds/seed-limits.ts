import { RangeMax } from "../structures/range-max.js";
import { chainReach, matchEnds } from "../covers/reach.js";

/**
 * For the factors that start at `start`: up to which prefix the one of length k is a seed, as
 * `limits[k]`. `matches[s]` is how far the text from s on matches the text from `start` on.
 *
 * The copy that hangs over the left end gives a head start, whole copies carry on from there, and
 * the best partial copy that starts within their reach hangs over the right end. O(n log n) steps.
 */
export function seedLimits(pi: Int32Array, start: number, matches: Int32Array): Int32Array {
  const n = pi.length;
  let overlapStart = start;
  // The longest suffix of the factor that matches a prefix of the text. Asked for k = 1, 2, …
  function headStart(k: number): number {
    while (overlapStart < start + k && overlapStart + pi[overlapStart] < start + k) overlapStart++;
    return start + k - overlapStart;
  }
  const limits = chainReach(matches, n - start, headStart);
  const ends = new RangeMax(matchEnds(matches));
  for (let k = 1; k < limits.length; k++) {
    const reach = limits[k];
    if (reach < n) limits[k] = Math.max(reach, ends.max(Math.max(reach - k + 1, 0), reach + 1));
  }
  return limits;
}
