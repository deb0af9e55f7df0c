// The runs of a stretch from its Lyndon words, in O(n) and without a suffix array.
// The idea is Ellert and Fischer's ("Linear time runs over general ordered alphabets", ICALP 2021).
//
// Order the letters so that the one that ends a run is less than the one that would prolong it. At
// the run's least rotation i, the next smaller suffix then starts exactly one period later. So under
// the two opposite orders, every run shows as a pair (i, next[i]) whose matches to the left and to
// the right add up to their distance.
//
// Inside the match that reaches furthest, the pairs repeat those one shift away. Their matches are
// copied, as in the Z algorithm, and letters are only compared beyond it.
import type { Codes } from "../text/word.js";

/** Three arrays with an entry for each position. What they hold beforehand does not matter. */
export type Workspace = readonly [Int32Array, Int32Array, Int32Array];

export function workspace(n: number): Workspace {
  return [new Int32Array(n), new Int32Array(n), new Int32Array(n)];
}

/** Letters are compared after an exclusive or with this, and flipping all bits reverses their order. */
export type Order = typeof ASCENDING | typeof DESCENDING;
export const ASCENDING = 0;
export const DESCENDING = -1;

export type RunVisitor = (start: number, end: number, period: number) => void;

/** The positions from `from` up to `to`, under one order. */
export interface Pass {
  letters: Codes;
  /** The same letters, if each is a byte. Most matches are tiny, and a branch on each letter makes them slow. */
  bytes: DataView | null;
  from: number;
  to: number;
  order: Order;
}

/** `tick` is called at every position that this divides. */
export const TICK = 1 << 18;

/**
 * Leaves in `next[i]` the start of the next smaller suffix, and in `matchNext[i]` how far the two
 * match. The empty suffix at `to` is the least. Until i has its answer it is on a stack of rising
 * suffixes, and `next[i]` is the one below it, which it matches for `matchBelow[i]` letters.
 */
export function findSmallerSuffixes(
  { letters, bytes, from, to, order }: Pass,
  [next, matchNext, matchBelow]: Workspace,
  tick: () => void,
): void {
  // With the top bit flipped, four bytes compare as one signed number.
  const flip = order ^ (1 << 31);
  let reach = from;
  let shift = 0;
  next[from] = from - 1;
  matchBelow[from] = 0;
  for (let j = from + 1; j < to; j++) {
    if ((j & (TICK - 1)) === 0) tick();
    let i = j - 1;
    let match = 0;
    let isPlaced = false;
    // A match of under four letters is settled at once, and is not worth copying.
    if (bytes && j + 4 <= to) {
      const head = bytes.getInt32(j) ^ flip;
      for (; i >= from; i = pop(next, matchNext, i, j, match)) {
        const other = bytes.getInt32(i) ^ flip;
        match = Math.clz32(other ^ head) >> 3;
        if (other <= head) break;
      }
      if (i < from) match = 0;
      isPlaced = match < 4;
    }
    while (!isPlaced) {
      // One shift back, the pair was a suffix and its next smaller one, or the one below it.
      if (j + match < reach) {
        const copied = next[i - shift] === j - shift ? matchNext[i - shift] : matchBelow[j - shift];
        match = Math.min(copied, reach - j);
      }
      if (j + match >= reach) {
        while (j + match < to && letters[i + match] === letters[j + match]) match++;
        reach = j + match;
        shift = j - i;
      }
      if (j + match < to && (letters[i + match] ^ order) < (letters[j + match] ^ order)) break;

      // A suffix that matches i further than j does is greater than j too.
      let shared: number;
      do {
        shared = matchBelow[i];
        i = pop(next, matchNext, i, j, match);
      } while (shared > match);
      isPlaced = shared < match || i < from;
      match = shared;
    }
    next[j] = i;
    matchBelow[j] = match;
  }
  for (let i = to - 1; i >= from;) i = pop(next, matchNext, i, to, 0);
}

/** Gives i its answer, and returns the suffix below it. */
function pop(next: Int32Array, matchNext: Int32Array, i: number, j: number, match: number): number {
  const below = next[i];
  next[i] = j;
  matchNext[i] = match;
  return below;
}

/** After `findSmallerSuffixes`, matches each pair leftwards too, and visits the runs of this order. */
export function visitRoots(
  { letters, bytes, from, to, order }: Pass,
  [next, matchNext, matchLeft]: Workspace,
  tick: () => void,
  visit: RunVisitor,
): void {
  let reach = to;
  let shift = 0;
  for (let i = to - 1; i >= from; i--) {
    if ((i & (TICK - 1)) === 0) tick();
    const period = next[i] - i;
    let start = i;
    let isOpen = true;
    if (bytes && i - 4 >= from) {
      const difference = bytes.getInt32(i - 4, true) ^ bytes.getInt32(i - 4 + period, true);
      start -= Math.clz32(difference) >> 3;
      isOpen = difference === 0;
    }
    if (isOpen && start > reach) start = Math.max(i - matchLeft[i + shift], reach);
    if (isOpen && start <= reach) {
      while (start > from && letters[start - 1] === letters[start - 1 + period]) start--;
      reach = start;
      shift = period;
    }
    matchLeft[i] = i - start;
    const end = i + period + matchNext[i];
    // A run counts at its first root. One that no letter ends shows under both orders.
    if (end - start >= 2 * period && i - start < period && (end < to || order === ASCENDING)) {
      visit(start, end, period);
    }
  }
}
