/** The index of the lowest set bit, which must exist. */
export function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}
