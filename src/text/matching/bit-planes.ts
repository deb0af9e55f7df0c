// A word as one bit per position for each letter. It compares 32 positions a step.
import { lowestBit } from "../../structures/bits.js";

export const PLANE_WIDTH = 32;

export interface BitPlanes {
  /** Planes per block: 4 or 8. */
  readonly stride: number;
  /** Bit t of `bits[block * stride + letter]`: does position 32 · block + t hold the letter? */
  readonly bits: Int32Array;
}

/** `masks` has a byte per position and a block of zeros after them; `hole` has every letter's bit. */
export function bitPlanes(masks: DataView, length: number, hole: number): BitPlanes {
  const stride = hole < 16 ? 4 : 8;
  const blocks = Math.ceil(length / PLANE_WIDTH);
  const bits = new Int32Array((blocks + 2) * stride);
  for (let block = 0; block < blocks; block++) {
    for (let letter = 0; hole >> letter !== 0; letter++) {
      bits[block * stride + letter] = planeOf(masks, block * PLANE_WIDTH, letter);
    }
  }
  return { stride, bits };
}

/** As a comparer's `compare`, when the first 32 letters match. So i can move up to the edge of a block. */
export function comparePlanes(
  { stride, bits }: BitPlanes,
  i: number,
  j: number,
  limit: number,
): number {
  let k = PLANE_WIDTH - (i & 31);
  const shift = (j + k) & 31;
  let left = ((i + k) >> 5) * stride;
  let right = ((j + k) >> 5) * stride;
  for (; k < limit; k += PLANE_WIDTH, left += stride, right += stride) {
    let shared = sharedInFour(bits, left, right, stride, shift);
    if (shared === -1) continue;
    if (stride === 8) shared |= sharedInFour(bits, left + 4, right + 4, stride, shift);
    if (shared !== -1) return Math.min(k + lowestBit(~shared), limit);
  }
  return limit;
}

function planeOf(masks: DataView, start: number, letter: number): number {
  let plane = 0;
  for (let t = 0; t < PLANE_WIDTH; t += 4) {
    // The product gathers the low bit of each byte into the top four bits.
    const four = (masks.getInt32(start + t, true) >> letter) & 0x01010101;
    plane |= (Math.imul(four, 0x10204080) >>> 28) << t;
  }
  return plane;
}

/** Where four planes of one block meet those that start `shift` bits into another. */
function sharedInFour(
  bits: Int32Array,
  left: number,
  right: number,
  stride: number,
  shift: number,
): number {
  const next = right + stride;
  return (
    (bits[left] & straddle(bits[right], bits[next], shift)) |
    (bits[left + 1] & straddle(bits[right + 1], bits[next + 1], shift)) |
    (bits[left + 2] & straddle(bits[right + 2], bits[next + 2], shift)) |
    (bits[left + 3] & straddle(bits[right + 3], bits[next + 3], shift))
  );
}

/** The 32 bits that start `shift` bits into `low`. */
function straddle(low: number, high: number, shift: number): number {
  return (low >>> shift) | ((high << 1) << (31 - shift));
}
