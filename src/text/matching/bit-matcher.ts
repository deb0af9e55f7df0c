// Matching over at most eight letters, DNA above all. A position is a byte with one bit per letter.
//
// Short matches, the usual kind, are read four bytes at a time. A match that passes 32 letters
// moves to bit planes. They cost more to enter, so they are built on first use.
import { BitPlanes, BLOCK } from "./bit-planes.js";
import { lowestBit } from "../../structures/bits.js";
import type { Word } from "../word.js";

export class BitMatcher {
  readonly leadingHoles: number;
  private readonly length: number;
  private readonly hole: number;
  /** The bytes, padded with zeros, which match nothing and so end every match. */
  private readonly view: DataView;
  private planes: BitPlanes | undefined;

  constructor({ length, notation, sets, codes }: Word, alphabet: string[]) {
    const hole = (1 << alphabet.length) - 1 || 1;
    const maskOf = Uint8Array.from(sets, (set) =>
      set.length === 0 ? hole : set.reduce((mask, c) => mask | (1 << alphabet.indexOf(c)), 0),
    );
    const masks = new Uint8Array(length + BLOCK);
    // IUPAC codes are their own masks.
    if (notation === "iupac") masks.set(codes);
    else for (let i = 0; i < length; i++) masks[i] = maskOf[codes[i]];
    this.length = length;
    this.hole = hole;
    this.view = new DataView(masks.buffer);
    this.leadingHoles = masks.findIndex((mask) => mask !== hole);
  }

  fillShortMatches(pi: Int32Array, i: number): number {
    const { view, leadingHoles } = this;
    const head = view.getInt32(leadingHoles, true);
    for (const end = pi.length - leadingHoles; i < end; i++) {
      const clashes = emptyBytes(view.getInt32(i + leadingHoles, true) & head);
      if (clashes === 0) break;
      pi[i] = leadingHoles + (lowestBit(clashes) >> 3);
    }
    return i;
  }

  extend(i: number, j: number, limit: number): number {
    const { view } = this;
    for (let k = 0; k < BLOCK; k += 4) {
      const clashes = emptyBytes(view.getInt32(i + k, true) & view.getInt32(j + k, true));
      if (clashes !== 0) return Math.min(k + (lowestBit(clashes) >> 3), limit);
    }
    this.planes ??= new BitPlanes(view, this.length, this.hole);
    return this.planes.extend(i, j, Math.min(limit, this.length - Math.max(i, j)));
  }
}

/** Its lowest bit lies in the first of the four bytes that is zero. */
function emptyBytes(four: number): number {
  return (four - 0x01010101) & ~four & 0x80808080;
}
