// A left seed is a prefix whose copies cover the text when the last may hang over the end.
// Cutting the text keeps a left seed one, so each length serves an interval of prefixes:
// from itself up to its limit. Both arrays follow from those limits, for any feasible table.
import { type Source, tableOf } from "../tables/source.js";
import { seedLimits } from "./seed-limits.js";
import { nearest, survivors } from "../structures/survivors.js";

/** The shortest left seed of each prefix, or the prefix's own length. */
export function shortestLeftSeedArray(source: Source): Int32Array {
  const pi = tableOf(source);
  const seeds = survivors(seedLimits(pi, 0, pi), 1);
  return pi.map((_, i) => nearest(seeds, 1, i + 1));
}

/** The longest proper left seed of each prefix, or 0. */
export function longestLeftSeedArray(source: Source): Int32Array {
  const pi = tableOf(source);
  const seeds = survivors(seedLimits(pi, 0, pi), -1);
  return pi.map((_, i) => Math.max(nearest(seeds, i, i + 1), 0));
}
