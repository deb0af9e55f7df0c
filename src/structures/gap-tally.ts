// A multiset of gaps, and a threshold that only rises. The gaps up to it are closed, and only their
// sum is kept. The others are open, and a tree of bits, 32 to a node, finds the narrowest.
// Each operation takes O(log n / log 32): five steps at most.
import { lowestBit } from "./bits.js";

export interface GapTally {
  /** The threshold. It may be lowered only while there are no gaps. */
  closedUpTo: number;
  closedSum: number;
  openCount: number;
  /** The open gaps by width, leaving out those too wide ever to close. */
  readonly counts: Int32Array;
  /** From the leaves up. A bit is set if a width beneath it has a count. */
  readonly levels: readonly Int32Array[];
}

/** For thresholds up to `highest`. */
export function noGaps(highest: number): GapTally {
  const levels = [new Int32Array((highest >> 5) + 1)];
  for (let last = highest >> 5; last > 0; last >>= 5) levels.push(new Int32Array((last >> 5) + 1));
  return { closedUpTo: 0, closedSum: 0, openCount: 0, counts: new Int32Array(highest + 1), levels };
}

export function addGap(gaps: GapTally, width: number): void {
  if (width <= gaps.closedUpTo) gaps.closedSum += width;
  else {
    gaps.openCount++;
    if (width < gaps.counts.length && gaps.counts[width]++ === 0) flip(gaps, width);
  }
}

export function removeGap(gaps: GapTally, width: number): void {
  if (width <= gaps.closedUpTo) gaps.closedSum -= width;
  else {
    gaps.openCount--;
    if (width < gaps.counts.length && --gaps.counts[width] === 0) flip(gaps, width);
  }
}

/** The least threshold at which another gap closes, or one past the highest. */
export function nextToClose({ counts, levels }: GapTally): number {
  if (levels[levels.length - 1][0] === 0) return counts.length;
  let width = 0;
  for (let level = levels.length - 1; level >= 0; level--) {
    width = (width << 5) | lowestBit(levels[level][width]);
  }
  return width;
}

/** Raises the threshold, which must not pass `nextToClose`. */
export function closeUpTo(gaps: GapTally, width: number): void {
  gaps.closedUpTo = width;
  const count = gaps.counts[width];
  if (count === 0) return;
  gaps.openCount -= count;
  gaps.closedSum += count * width;
  gaps.counts[width] = 0;
  flip(gaps, width);
}

function flip({ levels }: GapTally, index: number): void {
  for (let level = 0; level < levels.length; level++, index >>= 5) {
    const bit = 1 << (index & 31);
    const others = (levels[level][index >> 5] ^= bit) & ~bit;
    if (others !== 0) return;
  }
}
