// The cover array of a regular string from its prefix table, in O(n).
// The idea is Li and Smyth's ("Computing the cover array in linear time", Algorithmica 32, 2002).
//
// The first range to reach m starts at the period p of that prefix, and gives its longest border
// b = m − p. Call a length alive if it is at least p, or has an alive child in the cover tree.
// Its copies then get at least as far as p, where the last copy of b takes over. So γ[m] is b if b
// is alive, and else b's nearest alive ancestor.
//
// Finding that ancestor takes one look at b's parent v: after an ancestor of v leaves its first gap,
// the next copy of v is the longest border where it ends, so v's answer has been refreshed since.
// The period only grows, so each length dies at most once.

/** `tally` is told of each unit of work: a prefix answered, or a child taken from its parent. */
export function regularCoverArray(pi: Int32Array, tally?: () => void): Int32Array {
  const n = pi.length;
  const gamma = new Int32Array(n);
  // While a length is alive, its number of alive children. Then, minus its nearest alive ancestor.
  const state = new Int32Array(n + 1);

  for (let period = 1, answered = 1; period < n; period++) {
    // The period has just passed a length. Without an alive child it dies, and so may its ancestors.
    for (let dead = period - 1; dead > 0 && gamma[dead - 1] > 0 && state[dead] <= 0;) {
      dead = gamma[dead - 1];
      state[dead]--;
      tally?.();
    }

    const end = period + pi[period];
    for (let m = answered + 1; m <= end; m++) {
      let cover = m - period;
      if (cover > 0 && cover < period && state[cover] <= 0) {
        const parent = gamma[cover - 1];
        const ancestor = state[parent] > 0 ? parent : 0 - state[parent];
        state[cover] = 0 - ancestor;
        cover = ancestor;
      }
      if (cover > 0) {
        gamma[m - 1] = cover;
        state[cover]++;
      }
      answered = m;
      tally?.();
    }
  }
  return gamma;
}
