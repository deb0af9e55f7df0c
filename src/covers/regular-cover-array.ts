// The cover array of a regular string from its prefix table, in O(n).
// The idea is Li and Smyth's ("Computing the cover array in linear time", Algorithmica 32, 2002).
//
// The first range to reach m starts at the period p of that prefix, and gives its longest border
// b = m − p. Call a length active if it is at least p, or has an active child in the cover tree.
// Its copies then get at least as far as p, where the last copy of b takes over. So γ[m] is b if b
// is active, and else b's nearest active ancestor.
//
// Finding that ancestor takes one look at b's parent v: after an ancestor of v leaves its first gap,
// the next copy of v is the longest border where it ends, so v's answer has been refreshed since.
// The period only grows, so each length retires at most once.
//
// Below the least active length every answer is 0, so short borders are passed over.
import { longestRange } from "../tables/source.js";

/** `tally` is told of the work: periods tried, prefixes answered, and children taken from their parents. */
export function regularCoverArray(pi: Int32Array, tally?: (steps: number) => void): Int32Array {
  const n = pi.length;
  const gamma = new Int32Array(n);
  const longest = longestRange(pi);
  // While a length is active, its number of active children. Then, minus its nearest active ancestor.
  const state = new Int32Array(longest + 1);
  let steps = 0;

  for (
    let period = 1, answered = 1, leastActive = 1;
    period < n && answered < n && leastActive <= longest;
    period++
  ) {
    // The period has just passed a length. Without an active child it retires, and so may its ancestors.
    for (
      let passed = period - 1;
      passed > 0 && gamma[passed - 1] > 0 && (passed > longest || state[passed] <= 0);
      steps++
    ) {
      passed = gamma[passed - 1];
      state[passed]--;
    }
    while (leastActive < period && leastActive <= longest && state[leastActive] <= 0) leastActive++;

    steps++;
    const first = Math.max(answered + 1, period + leastActive);
    const last = period + pi[period];
    if (first > last) continue;
    answerPrefixes(gamma, state, period, leastActive, first, last);
    steps += last - first + 1;
    answered = last;
  }
  tally?.(steps);
  return gamma;
}

/** Hangs the prefixes of lengths `first` to `last`, which share a period, from their longest covers. */
function answerPrefixes(
  gamma: Int32Array,
  state: Int32Array,
  period: number,
  leastActive: number,
  first: number,
  last: number,
): void {
  // Once the end is reached the period stays, so children need no counting.
  const mayRetire = last < gamma.length;
  for (let m = first; m <= last; m++) {
    let cover = m - period;
    if (cover < period && state[cover] <= 0) {
      const parent = gamma[cover - 1];
      const ancestor = parent < leastActive ? 0 : state[parent] > 0 ? parent : 0 - state[parent];
      state[cover] = 0 - ancestor;
      cover = ancestor;
    }
    gamma[m - 1] = cover;
    if (cover > 0 && mayRetire) state[cover]++;
  }
}
