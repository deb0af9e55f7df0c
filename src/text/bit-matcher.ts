// Matching over at most eight letters, DNA above all. A position is a byte with one bit per letter.
//
// Short matches, the usual kind, are read four bytes at a time. A match that passes 32 letters
// moves to bit planes (one bit per position for each letter), which compare 32 positions a step
// and leap over runs of holes. The planes cost more to enter, so they are built on first use.
import { lowestBit } from "./bits.js";
import type { Word } from "./word.js";

const BLOCK = 32;

interface Planes {
  /** Planes per block: 4 or 8. */
  stride: number;
  /** Bit t of `bits[block * stride + letter]`: does position 32 · block + t hold the letter? */
  bits: Int32Array;
  /** How many blocks from this one on are nothing but holes. */
  holeBlocks: Int32Array;
}

export class BitMatcher {
  readonly leadingHoles: number;
  private readonly length: number;
  private readonly hole: number;
  /** Padded with zeros, which match nothing and so end every match. */
  private readonly masks: Uint8Array;
  private readonly view: DataView;
  private planes: Planes | undefined;

  constructor({ length, sets, codes }: Word, alphabet: string[]) {
    const hole = (1 << alphabet.length) - 1 || 1;
    const maskOf = Uint8Array.from(sets, (set) =>
      set.length === 0 ? hole : set.reduce((mask, c) => mask | (1 << alphabet.indexOf(c)), 0),
    );
    const masks = new Uint8Array(length + 4);
    for (let i = 0; i < length; i++) masks[i] = maskOf[codes[i]];
    this.length = length;
    this.hole = hole;
    this.masks = masks;
    this.view = new DataView(masks.buffer);
    this.leadingHoles = masks.findIndex((mask) => mask !== hole);
  }

  extend(i: number, j: number, limit: number): number {
    const { view } = this;
    for (let k = 0; k < BLOCK; k += 4) {
      const shared = view.getInt32(i + k, true) & view.getInt32(j + k, true);
      const emptyBytes = (shared - 0x01010101) & ~shared & 0x80808080;
      if (emptyBytes !== 0) return Math.min(k + (lowestBit(emptyBytes) >> 3), limit);
    }
    return this.extendByBlocks(i, j, Math.min(limit, this.length - Math.max(i, j)));
  }

  /** The first 32 letters are known to match, so i can move up to the edge of a block. */
  private extendByBlocks(i: number, j: number, limit: number): number {
    const { stride, bits, holeBlocks } = (this.planes ??= this.buildPlanes());
    let k = BLOCK - (i & 31);
    const shift = (j + k) & 31;
    const spill = 31 - shift;
    while (k < limit) {
      const left = (i + k) >> 5;
      const right = (j + k) >> 5;
      const leap = Math.max(holeBlocks[left], holeBlocks[right] - 1);
      if (leap > 0) {
        k += leap * BLOCK;
        continue;
      }
      let shared = 0;
      for (let a = left * stride, b = right * stride, end = a + stride; a < end; a += 4, b += 4) {
        const c = b + stride;
        shared |=
          (bits[a] & ((bits[b] >>> shift) | ((bits[c] << 1) << spill))) |
          (bits[a + 1] & ((bits[b + 1] >>> shift) | ((bits[c + 1] << 1) << spill))) |
          (bits[a + 2] & ((bits[b + 2] >>> shift) | ((bits[c + 2] << 1) << spill))) |
          (bits[a + 3] & ((bits[b + 3] >>> shift) | ((bits[c + 3] << 1) << spill)));
      }
      if (shared !== -1) return Math.min(k + lowestBit(~shared), limit);
      k += BLOCK;
    }
    return limit;
  }

  private buildPlanes(): Planes {
    const { length, hole, masks, view } = this;
    const stride = hole < 16 ? 4 : 8;
    const blocks = (length >> 5) + 2;
    const bits = new Int32Array(blocks * stride);
    for (let i = 0; i < length; i += 4) {
      const four = view.getInt32(i, true);
      for (let letter = 0; letter < stride; letter++) {
        // The product gathers the low bit of each byte into the top four bits.
        const gathered = Math.imul((four >> letter) & 0x01010101, 0x10204080) >>> 28;
        bits[(i >> 5) * stride + letter] |= gathered << (i & 31);
      }
    }
    const holeBlocks = new Int32Array(blocks);
    for (let block = (length >> 5) - 1; block >= 0; block--) {
      let holes = 0;
      while (holes < BLOCK && masks[block * BLOCK + holes] === hole) holes++;
      if (holes === BLOCK) holeBlocks[block] = holeBlocks[block + 1] + 1;
    }
    return { stride, bits, holeBlocks };
  }
}
