// Long stretches of positions, each with a label, and an O(1) look-up by position.
//
// Only the stretch that holds the last position of each block of 32 is kept, and a later one
// replaces an earlier. So a look-up may miss a stretch, but never reports a false one.

export const BLOCK = 32;

/** Three entries per block: start, end, label. */
export type Stretches = Int32Array;

/** For the positions from 0 to `length`. */
export function noStretches(length: number): Stretches {
  return new Int32Array(3 * ((length >> 5) + 1));
}

export function addStretch(stretches: Stretches, start: number, end: number, label = 0): void {
  for (let at = 3 * (start >> 5), stop = 3 * (end >> 5); at < stop; at += 3) {
    stretches[at] = start;
    stretches[at + 1] = end;
    stretches[at + 2] = label;
  }
}

/** How many positions its stretch has from this one on, or 0 if it has none. */
export function restFrom(stretches: Stretches, position: number): number {
  const at = 3 * (position >> 5);
  const rest = stretches[at + 1] - position;
  return rest > 0 && stretches[at] <= position ? rest : 0;
}

/** The label of the stretch, which must exist. */
export function labelAt(stretches: Stretches, position: number): number {
  return stretches[3 * (position >> 5) + 2];
}
