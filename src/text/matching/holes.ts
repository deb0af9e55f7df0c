import { BLOCK, Stretches } from "../../structures/stretches.js";
import type { Comparer } from "./comparer.js";

/** Where the run of holes at this position ends: the position itself if it is no hole. */
export function endOfHoles(comparer: Comparer, position: number): number {
  const { sets } = comparer;
  while (position < sets.length && comparer.isHole(sets[position])) position++;
  return position;
}

/** The runs of holes that are worth a leap. It reads only them and one position a block. */
export function holeRuns(comparer: Comparer): Stretches {
  const { sets } = comparer;
  const runs = new Stretches(sets.length);
  for (let probe = BLOCK - 1; probe < sets.length; probe += BLOCK) {
    if (!comparer.isHole(sets[probe])) continue;
    let start = probe;
    while (start > 0 && comparer.isHole(sets[start - 1])) start--;
    const end = endOfHoles(comparer, probe);
    runs.add(start, end);
    probe = (end | (BLOCK - 1)) - BLOCK;
  }
  return runs;
}
