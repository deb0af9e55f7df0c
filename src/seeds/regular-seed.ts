// The shortest seed of a regular string, in O(n log² n).
//
// A factor of length k is a seed when k is at least: the widest gap between its occurrences, the
// period of the prefix that ends with the first one, and that of the suffix that starts with the last.
//
// The factors on one edge of the suffix tree share their occurrences. Walk down the tree with those
// in a GapSet, always into the larger child, and put the smaller one aside for a walk of its own.
// A position is put aside O(log n) times.
import { borderArray } from "../tables/borders.js";
import { regularPrefixTable } from "../tables/regular-prefix-table.js";
import type { Codes } from "../text/word.js";
import { GapSet } from "../structures/gap-set.js";
import { RangeMax } from "../structures/range-max.js";
import { suffixArray } from "../structures/suffix-array.js";

export interface Factor {
  start: number;
  length: number;
}

/** The suffixes of ranks [from, to), the rank at which they part, and their parent's depth. */
type Subtree = [from: number, to: number, split: number, parentDepth: number];

export function regularShortestSeed(letters: Codes): Factor {
  const n = letters.length;
  let best: Factor = { start: 0, length: n };
  if (n < 2) return best;
  const { order, common } = suffixArray(letters);
  const { root, left, right } = splitTree(common);
  const prefixBorders = new RangeMax(borderArray(regularPrefixTable(letters)));
  const suffixBorders = borderArray(regularPrefixTable(letters.slice().reverse()));
  const starts = new GapSet(n);

  function mark(from: number, to: number, present: boolean): void {
    for (let rank = from; rank < to; rank++) starts.set(order[rank], present);
  }

  function tryLengths(shortest: number, longest: number): void {
    const { first, last, widestGap } = starts;
    const suffixPeriod = n - last - suffixBorders[n - last - 1];
    const least = Math.max(shortest, widestGap, suffixPeriod);
    if (least > longest) return;
    // The prefix of first + k letters has a period of at most k when its border is at least first.
    const length = prefixBorders.firstAtLeast(first + least - 1, first) + 1 - first;
    if (length > longest || length > best.length) return;
    if (length < best.length || first < best.start) best = { start: first, length };
  }

  const pending: Subtree[] = [[0, n, root, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    let [from, to, split, parentDepth] = next;
    if (parentDepth >= best.length) continue;
    mark(from, to, true);
    while (parentDepth < best.length) {
      const isLeaf = to - from === 1;
      const depth = isLeaf ? n - order[from] : common[split];
      tryLengths(parentDepth + 1, depth);
      if (isLeaf) break;
      const lower: Subtree = [from, split, left[split], depth];
      const upper: Subtree = [split, to, right[split], depth];
      const [smaller, larger] = split - from < to - split ? [lower, upper] : [upper, lower];
      mark(smaller[0], smaller[1], false);
      pending.push(smaller);
      [from, to, split, parentDepth] = larger;
    }
    mark(from, to, false);
  }
  return best;
}

/** The Cartesian tree of the common prefixes, which is the suffix tree made binary. */
function splitTree(common: Int32Array): { root: number; left: Int32Array; right: Int32Array } {
  const left = new Int32Array(common.length);
  const right = new Int32Array(common.length);
  const spine: number[] = [];
  for (let rank = 1; rank < common.length; rank++) {
    while (spine.length > 0 && common[spine.at(-1)!] > common[rank]) left[rank] = spine.pop()!;
    if (spine.length > 0) right[spine.at(-1)!] = rank;
    spine.push(rank);
  }
  return { root: spine[0], left, right };
}
