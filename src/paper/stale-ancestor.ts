// The lesson of the first alice string: what goes wrong if PCR stops at the first candidate that succeeds.
import { coverArray } from "../covers/cover-array.js";
import type { Source } from "../tables/source.js";

export interface StaleAncestor {
  /** Counts from 1. */
  position: number;
  /** The cover that is missed there, and how far its chain is thought to reach. */
  length: number;
  reach: number;
}

/** The first entry of the cover array that such a lazy PCR misses, or null. */
export function staleAncestor(source: Source): StaleAncestor | null {
  const gamma = coverArray(source);
  const maxlive = Int32Array.from({ length: gamma.length }, (_, length) => length);
  for (let position = 1; position <= gamma.length; position++) {
    // Longer candidates fail either way, and shorter ones are not tried.
    const length = gamma[position - 1];
    if (length === 0) continue;
    if (maxlive[length] < position - length) return { position, length, reach: maxlive[length] };
    maxlive[length] = position;
  }
  return null;
}
