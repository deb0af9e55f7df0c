// The Z algorithm, in O(n). Inside a match with the prefix, entries are copied from the start of
// the table, and letters are only compared past the end of the match.
import { lowestBit } from "../structures/bits.js";
import type { Codes } from "../text/word.js";

export function regularPrefixTable(letters: Codes): Int32Array {
  const n = letters.length;
  const pi = new Int32Array(n);
  if (n === 0) return pi;
  pi[0] = n;
  const bytes =
    letters instanceof Uint8Array && n >= 4
      ? new DataView(letters.buffer, letters.byteOffset, n)
      : null;
  for (let i = 1; i < n;) {
    let known = 0;
    if (bytes) {
      i = fillShortMatches(bytes, pi, i);
      while (i + known + 4 <= n && bytes.getInt32(known, true) === bytes.getInt32(i + known, true))
        known += 4;
    }
    i = fillOverlappingMatches(letters, pi, i, i + known);
  }
  return pi;
}

/**
 * Most entries are tiny, and a branch on each letter is what makes them slow. This compares four
 * letters in one step, and returns the first position at which they all match or are not all there.
 */
function fillShortMatches(bytes: DataView, pi: Int32Array, i: number): number {
  const head = bytes.getInt32(0, true);
  for (const last = pi.length - 4; i <= last; i++) {
    const difference = bytes.getInt32(i, true) ^ head;
    if (difference === 0) break;
    pi[i] = lowestBit(difference) >> 3;
  }
  return i;
}

/** The match at i is known to get as far as `right`. Returns the first position that it and its successors leave open. */
function fillOverlappingMatches(letters: Codes, pi: Int32Array, i: number, right: number): number {
  const n = pi.length;
  do {
    const left = i;
    while (right < n && letters[right] === letters[right - left]) right++;
    pi[left] = right - left;
    for (i++; i < right; i++) {
      const copied = pi[i - left];
      const room = right - i;
      if (copied < room) pi[i] = copied;
      else if (copied > room) pi[i] = room;
      // Only a copy that ends exactly at the edge can go on past it.
      else break;
    }
  } while (i < right);
  return i;
}
