import { prefixTable } from "../tables/prefix-table.js";
import type { Word } from "../text/word.js";
import { regularLetters } from "./regular-letters.js";
import { seedLimits } from "./seed-limits.js";

/** The factors at `start`, their leftmost occurrence, with a length from `shortest` to `longest`. */
export interface SeedPackage {
  start: number;
  shortest: number;
  longest: number;
}

/** Every distinct seed of a regular string, in exactly one package; by start, then length. */
export function seeds(x: string | Word): SeedPackage[] {
  const letters = regularLetters(x, "seeds");
  const n = letters.length;
  const pi = prefixTable(x);
  const matches = new Int32Array(n + 1);
  const found: SeedPackage[] = [];
  for (let start = n - 1; start >= 0; start--) {
    let seen = 0;
    for (let s = 0; s < n; s++) {
      matches[s] = letters[s] === letters[start] ? 1 + matches[s + 1] : 0;
      if (s < start) seen = Math.max(seen, matches[s]);
    }
    const limits = seedLimits(pi, start, matches.subarray(0, n));
    for (let k = n - start; k > seen; k--) {
      if (limits[k] < n) continue;
      const last = found.at(-1);
      if (last?.start === start && last.shortest === k + 1) last.shortest = k;
      else found.push({ start, shortest: k, longest: k });
    }
  }
  return found.reverse();
}
