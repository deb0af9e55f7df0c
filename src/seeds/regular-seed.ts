// The seeds of a regular string as ranges of lengths, and the shortest of them, in O(n log n).
//
// A factor of length m is a seed when its copies cover one stretch, and both the prefix that ends
// with the first copy and the suffix that starts with the last have a period of at most m.
//
// Within a group of factors the suffix is fixed, and so sets a least length. The prefix of
// first + m letters has such a period when its border is at least `first`, which may hold, fail and
// hold again as m grows. There are at most n such spans in all, and so O(n) ranges.
import { suffixTree } from "../structures/suffix-tree.js";
import { borderArray } from "../tables/borders.js";
import { regularPrefixTable } from "../tables/regular-prefix-table.js";
import type { Codes } from "../text/word.js";
import { borderSpans, spanFrom } from "./border-spans.js";
import { forEachFactorGroup } from "./factor-groups.js";

export interface Factor {
  start: number;
  length: number;
}

/** Each seed is in one range, at its leftmost start. Ranges with the same start come by rising length. */
export function forEachSeedRange(
  letters: Codes,
  visit: (start: number, shortest: number, longest: number) => void,
): void {
  const n = letters.length;
  const spans = borderSpans(borderArray(regularPrefixTable(letters)));
  const suffixBorders = borderArray(regularPrefixTable(letters.slice().reverse()));

  forEachFactorGroup(suffixTree(letters), ({ first, last, shortest, longest, stretches }) => {
    if (stretches > 1 || first >= spans.current.length) return;
    const suffixPeriod = n - last - suffixBorders[n - last - 1];
    // These are positions of the first copy's last letter.
    const stop = first + longest;
    for (let from = first + Math.max(shortest, suffixPeriod) - 1; from < stop;) {
      const span = spanFrom(spans, first, from);
      if (span >= stop) return;
      const to = Math.min(spans.stop[span], stop);
      visit(first, Math.max(span, from) + 1 - first, to - first);
      from = to;
    }
  });
}

export function regularShortestSeed(letters: Codes): Factor {
  let best: Factor = { start: 0, length: letters.length };
  forEachSeedRange(letters, (start, length) => {
    if ((length - best.length || start - best.start) < 0) best = { start, length };
  });
  return best;
}
