import { checkLength, MAX_LETTERS } from "./limits.js";
import { type Codes, isRegularWord, toWord, type Word } from "./word.js";

/** Integers that are equal just where the letters are, or null for an indeterminate word. */
export function letterCodes(x: string | Word): Codes | null {
  if (typeof x === "string") return asciiBytes(x) ?? codePoints(x);
  return isRegularWord(toWord(x)) ? x.codes : null;
}

/** The native encoder is many times faster than a loop over the characters. */
function asciiBytes(text: string): Uint8Array | null {
  if (text.length > MAX_LETTERS) return null;
  const bytes = new Uint8Array(text.length);
  return new TextEncoder().encodeInto(text, bytes).read === text.length ? bytes : null;
}

function codePoints(text: string): Int32Array {
  if (!/[\ud800-\udbff]/.test(text)) checkLength(text.length);
  const points = new Int32Array(Math.min(text.length, MAX_LETTERS));
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const point = text.codePointAt(i)!;
    if (point > 0xffff) i++;
    checkLength(length + 1);
    points[length++] = point;
  }
  return points.subarray(0, length);
}
