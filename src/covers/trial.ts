import { occurrences } from "./covers.js";
import { type Tile, tilePrefix } from "./tiling.js";

/** A pile of more layers could not be told apart. */
const MOST_LANES = 16;

export interface Trial {
  /** Each copy lies in the lowest lane that has room for it. */
  copies: { start: number; lane: number }[];
  lanes: number;
  gaps: Tile[];
}

/** Piles copies of k letters at the given ascending starts. Null if that takes too many lanes. */
export function pile(starts: readonly number[], k: number): Pick<Trial, "copies" | "lanes"> | null {
  const ends: number[] = [];
  const copies = [];
  for (const start of starts) {
    const free = ends.findIndex((end) => end <= start);
    const lane = free === -1 ? ends.length : free;
    if (lane === MOST_LANES) return null;
    ends[lane] = start + k;
    copies.push({ start, lane });
  }
  return { copies, lanes: ends.length };
}

/** Every copy of the prefix of length k (or, if they pile too high, the fewest that do as well), and the gaps. */
export function trialOf(pi: Int32Array, k: number): Trial {
  const tiles = [...tilePrefix(pi, pi.length, k)];
  const gaps = tiles.filter(({ isGap }) => isGap);
  const every = pile(occurrences(pi, k), k);
  const fewest = tiles.flatMap(({ start, isGap }) => (isGap ? [] : start));
  return { ...(every ?? pile(fewest, k)!), gaps };
}
