export interface SuffixArray {
  /** The starts of the suffixes, in sorted order. */
  order: Int32Array;
  /** `common[r]` is the length of the prefix that suffixes r − 1 and r of that order share. */
  common: Int32Array;
}

/** Prefix doubling with counting sorts, O(n log n), then Kasai's scan for the common prefixes. */
export function suffixArray(letters: Uint8Array | Int32Array): SuffixArray {
  const n = letters.length;
  let rank = Int32Array.from(letters);
  let order = sortByRank(
    rank.map((_, i) => i),
    rank,
  );
  for (let half = 1, distinct = 0; distinct < n; half *= 2) {
    // The previous order, shifted, is already sorted by second halves. Empty ones come first.
    const bySecondHalf = new Int32Array(n);
    let filled = 0;
    for (let i = Math.max(n - half, 0); i < n; i++) bySecondHalf[filled++] = i;
    for (let r = 0; r < n; r++) if (order[r] >= half) bySecondHalf[filled++] = order[r] - half;
    order = sortByRank(bySecondHalf, rank);

    const second = (i: number): number => (i + half < n ? rank[i + half] : -1);
    const refined = new Int32Array(n);
    distinct = 1;
    for (let r = 1; r < n; r++) {
      const a = order[r - 1];
      const b = order[r];
      if (rank[a] !== rank[b] || second(a) !== second(b)) distinct++;
      refined[b] = distinct - 1;
    }
    rank = refined;
  }

  const common = new Int32Array(n);
  for (let i = 0, k = 0; i < n; i++, k = Math.max(k - 1, 0)) {
    if (rank[i] === 0) continue;
    const j = order[rank[i] - 1];
    while (Math.max(i, j) + k < n && letters[i + k] === letters[j + k]) k++;
    common[rank[i]] = k;
  }
  return { order, common };
}

function sortByRank(starts: Int32Array, rank: Int32Array): Int32Array {
  const next = new Int32Array(rank.reduce((a, b) => Math.max(a, b), 0) + 2);
  for (let i = 0; i < rank.length; i++) next[rank[i] + 1]++;
  for (let r = 1; r < next.length; r++) next[r] += next[r - 1];
  const sorted = new Int32Array(starts.length);
  for (let i = 0; i < starts.length; i++) sorted[next[rank[starts[i]]]++] = starts[i];
  return sorted;
}
