// Comparing over at most eight letters, DNA above all. A position is a byte with one bit per letter.
//
// Short matches, the usual kind, are read four bytes at a time. A match that passes 32 letters moves
// to bit planes. Building those takes a pass over the word, so it waits until long matches have
// cost as much.
import { lowestBit } from "../../structures/bits.js";
import type { Word } from "../word.js";
import { BitPlanes, PLANE_WIDTH } from "./bit-planes.js";
import { type Comparer, DISJOINT } from "./comparer.js";

export class BitComparer implements Comparer {
  readonly sets: Uint8Array;
  readonly isHole = new Uint8Array(256);
  private readonly hole: number;
  /** The bytes, padded with zeros, which match nothing and so end every match. */
  private readonly view: DataView;
  private planes: BitPlanes | undefined;
  private lettersInLongMatches = 0;

  constructor({ length, notation, sets, codes }: Word, alphabet: string[]) {
    const hole = (1 << alphabet.length) - 1 || 1;
    const maskOf = Uint8Array.from(sets, (set) =>
      set.length === 0 ? hole : set.reduce((mask, c) => mask | (1 << alphabet.indexOf(c)), 0),
    );
    const masks = new Uint8Array(length + PLANE_WIDTH);
    // IUPAC codes are their own masks.
    if (notation === "iupac") masks.set(codes);
    else for (let i = 0; i < length; i++) masks[i] = maskOf[codes[i]];
    this.sets = masks.subarray(0, length);
    this.hole = hole;
    this.isHole[hole] = 1;
    this.view = new DataView(masks.buffer);
  }

  intersect(first: number, second: number): number {
    return first & second || DISJOINT;
  }

  fillShortMatches(pi: Int32Array, i: number, end: number, holes: number): number {
    return fillShortMatches(this.view, pi, i, end, holes);
  }

  compare(i: number, j: number, limit: number): number {
    const matched = compareBytes(this.view, i, j, Math.min(limit, PLANE_WIDTH));
    return matched < PLANE_WIDTH || matched === limit ? matched : this.compareLong(i, j, limit);
  }

  private compareLong(i: number, j: number, limit: number): number {
    if (this.planes) return this.planes.compare(i, j, limit);
    const { length } = this.sets;
    const matched = compareBytes(this.view, i, j, limit);
    this.lettersInLongMatches += matched;
    if (this.lettersInLongMatches > length)
      this.planes = new BitPlanes(this.view, length, this.hole);
    return matched;
  }
}

// The two loops take no object of a class, so that their compiled code outlasts a comparer.

function fillShortMatches(
  view: DataView,
  pi: Int32Array,
  i: number,
  end: number,
  holes: number,
): number {
  const head = view.getInt32(holes, true);
  for (; i < end; i++) {
    const clashes = emptyBytes(view.getInt32(i + holes, true) & head);
    if (clashes === 0) break;
    pi[i] = holes + (lowestBit(clashes) >> 3);
  }
  return i;
}

function compareBytes(view: DataView, i: number, j: number, limit: number): number {
  for (let k = 0; k < limit; k += 4) {
    const clashes = emptyBytes(view.getInt32(i + k, true) & view.getInt32(j + k, true));
    if (clashes !== 0) return Math.min(k + (lowestBit(clashes) >> 3), limit);
  }
  return limit;
}

/** Its lowest bit lies in the first of the four bytes that is zero. */
function emptyBytes(four: number): number {
  return (four - 0x01010101) & ~four & 0x80808080;
}
