// Runs of holes. `isHole` is 1 at the number of each set that matches everything.
import { addStretch, BLOCK, noStretches, type Stretches } from "../../structures/stretches.js";
import type { Codes } from "../word.js";

/** How many holes there are in a row, from this position on in one direction. */
export function countHoles(
  sets: Codes,
  isHole: Uint8Array,
  from: number,
  direction: 1 | -1,
): number {
  let at = from;
  while (at >= 0 && at < sets.length && isHole[sets[at]] === 1) at += direction;
  return Math.abs(at - from);
}

/** The runs of holes that are worth a leap. It reads only them and one position a block. */
export function holeRuns(sets: Codes, isHole: Uint8Array): Stretches {
  const runs = noStretches(sets.length);
  for (let probe = BLOCK - 1; probe < sets.length; probe += BLOCK) {
    if (isHole[sets[probe]] === 0) continue;
    const end = probe + countHoles(sets, isHole, probe, 1);
    addStretch(runs, probe - countHoles(sets, isHole, probe - 1, -1), end);
    probe = (end | (BLOCK - 1)) - BLOCK;
  }
  return runs;
}
