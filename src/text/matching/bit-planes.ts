// A word as one bit per position for each letter. It compares 32 positions a step, and leaps over
// runs of holes.
import { lowestBit } from "../../structures/bits.js";

export const BLOCK = 32;
const BLOCKS_BETWEEN_LEAPS = 128;
const LONG_MATCH = 256;
// All 32 shifted copies together take 16 bytes a letter.
const MAX_SHIFTED_LETTERS = 4_000_000;

export class BitPlanes {
  /** Planes per block: 4 or 8. */
  private readonly stride: number;
  /** Bit t of `bits[block * stride + letter]`: does position 32 · block + t hold the letter? */
  private readonly bits: Int32Array;
  /** How many blocks from this one on are nothing but holes. */
  private readonly holeBlocks: Int32Array;
  /** Copies of four planes, moved by 0 to 31 positions. A long match makes one, and then shifts nothing. */
  private readonly shifted: (Int32Array | undefined)[] | null;

  /** `masks` has a byte per position and a block of zeros after them; `hole` has every letter's bit. */
  constructor(masks: DataView, length: number, hole: number) {
    const stride = (this.stride = hole < 16 ? 4 : 8);
    const blocks = Math.ceil(length / BLOCK);
    const bits = (this.bits = new Int32Array((blocks + 2) * stride));
    const holeBlocks = (this.holeBlocks = new Int32Array(blocks + 2));
    this.shifted = stride === 4 && length <= MAX_SHIFTED_LETTERS ? new Array(BLOCK) : null;
    for (let block = blocks - 1; block >= 0; block--) {
      let holes = -1;
      for (let letter = 0; hole >> letter !== 0; letter++) {
        holes &= bits[block * stride + letter] = planeOf(masks, block * BLOCK, letter);
      }
      if (holes === -1) holeBlocks[block] = holeBlocks[block + 1] + 1;
    }
  }

  /** As a matcher's `extend`, when the first 32 letters match. So i can move up to the edge of a block. */
  extend(i: number, j: number, limit: number): number {
    const { stride, bits, holeBlocks } = this;
    let k = BLOCK - (i & 31);
    const shift = (j + k) & 31;
    while (k < limit) {
      const left = (i + k) >> 5;
      const right = (j + k) >> 5;
      let blocks = Math.max(holeBlocks[left], holeBlocks[right] - 1);
      if (blocks === 0 && k > LONG_MATCH && this.shifted) {
        const copy = (this.shifted[shift] ??= bits.map((low, at) =>
          straddle(low, bits[at + 4] ?? 0, shift),
        ));
        blocks = matchingBlocks(
          bits,
          left,
          copy,
          right,
          Math.min((limit - k) >> 5, BLOCKS_BETWEEN_LEAPS),
        );
      }
      if (blocks === 0) {
        let shared = 0;
        for (let a = left * stride, b = right * stride, end = a + stride; a < end; a++, b++) {
          shared |= bits[a] & straddle(bits[b], bits[b + stride], shift);
        }
        if (shared !== -1) return Math.min(k + lowestBit(~shared), limit);
        blocks = 1;
      }
      k += blocks * BLOCK;
    }
    return limit;
  }
}

function planeOf(masks: DataView, start: number, letter: number): number {
  let plane = 0;
  for (let t = 0; t < BLOCK; t += 4) {
    // The product gathers the low bit of each byte into the top four bits.
    const four = (masks.getInt32(start + t, true) >> letter) & 0x01010101;
    plane |= (Math.imul(four, 0x10204080) >>> 28) << t;
  }
  return plane;
}

/** The 32 bits that start `shift` bits into `low`. */
function straddle(low: number, high: number, shift: number): number {
  return (low >>> shift) | ((high << 1) << (31 - shift));
}

/** How many whole blocks of four planes match, up to `most`. */
function matchingBlocks(
  x: Int32Array,
  left: number,
  y: Int32Array,
  right: number,
  most: number,
): number {
  for (let blocks = 0, a = left << 2, b = right << 2; blocks < most; blocks++, a += 4, b += 4) {
    const shared =
      (x[a] & y[b]) | (x[a + 1] & y[b + 1]) | (x[a + 2] & y[b + 2]) | (x[a + 3] & y[b + 3]);
    if (shared !== -1) return blocks;
  }
  return most;
}
