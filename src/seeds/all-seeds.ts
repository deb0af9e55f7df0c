// All seeds of a regular string. There may be Θ(n²), but they fit in O(n) packages.
//
// The ranges of each start arrive by rising length, so one that continues the last is joined to it,
// and a list for each start sorts them. That adds O(n) to the O(n log n) of finding them.
import type { Word } from "../text/word.js";
import { regularLetters } from "./regular-letters.js";
import { forEachSeedRange } from "./regular-seed.js";

/** The factors at `start`, their leftmost occurrence, with a length from `shortest` to `longest`. */
export interface SeedPackage {
  start: number;
  shortest: number;
  longest: number;
}

/** Every distinct seed of a regular string, in exactly one package; by start, then length. */
export function seeds(x: string | Word): SeedPackage[] {
  const letters = regularLetters(x, "seeds");
  const found: SeedPackage[] = [];
  // Packages are numbered from 1 here, so that 0 ends a list.
  const latestAt = new Int32Array(letters.length);
  const earlier = [0];
  forEachSeedRange(letters, (start, shortest, longest) => {
    const latest = latestAt[start];
    if (latest > 0 && found[latest - 1].longest === shortest - 1) {
      found[latest - 1].longest = longest;
      return;
    }
    earlier.push(latest);
    latestAt[start] = found.push({ start, shortest, longest });
  });

  const sorted = new Array<SeedPackage>(found.length);
  for (let start = letters.length - 1, place = found.length; start >= 0; start--) {
    for (let k = latestAt[start]; k > 0; k = earlier[k]) sorted[--place] = found[k - 1];
  }
  return sorted;
}
