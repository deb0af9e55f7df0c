// The tandem repeats met so far in one word. They are looked for only where a match has grown long.
//
// The search runs on a budget: a few passes over the word at first, and then a share of the work
// that comparing has cost. So it adds only a constant factor on a word that has no repeat to find.
import type { Comparer } from "./comparer.js";
import { repeatUnit } from "./repeat-unit.js";
import {
  type Budget,
  explain,
  findStretch,
  holds,
  leapWithin,
  type Repeat,
  repeatOf,
} from "./repeat.js";

/** Every leap asks them all. A few suffice for repeats within repeats. */
const MAX_REPEATS = 4;
const FREE_PASSES = 4;
const LETTERS_COMPARED_PER_STEP = 64;

export interface KnownRepeats {
  readonly comparer: Comparer;
  readonly budget: Budget;
  readonly repeats: Repeat[];
}

export function noKnownRepeats(comparer: Comparer): KnownRepeats {
  return { comparer, budget: { steps: FREE_PASSES * comparer.sets.length }, repeats: [] };
}

/** How many letters from i and from j on are known to match. */
export function leapWithinAny({ repeats }: KnownRepeats, i: number, j: number): number {
  let longest = 0;
  for (let r = 0; r < repeats.length; r++)
    longest = Math.max(longest, leapWithin(repeats[r], i, j));
  return longest;
}

/** The `window` letters before i and before j match, and were compared one by one. Looks for a repeat that says why. */
export function study(known: KnownRepeats, i: number, j: number, window: number): void {
  known.budget.steps += Math.ceil(window / LETTERS_COMPARED_PER_STEP);
  if (known.budget.steps <= 0) return;
  const explains = (repeat: Repeat | null): boolean => {
    if (repeat === null) return false;
    explain(repeat, i, j, window);
    return leapWithin(repeat, i, j) >= window;
  };
  if (known.repeats.some(explains) || explains(repeatBefore(known, i, window))) return;
  // The unit at j may be the narrower one, as with a run of R against a run of A.
  explains(repeatBefore(known, j, window));
}

/** The repeat that the window before this position follows, if it goes on well beyond the window. */
function repeatBefore(
  { comparer, budget, repeats }: KnownRepeats,
  position: number,
  window: number,
): Repeat | null {
  const unit = repeatUnit(comparer, budget, position - window, position);
  if (unit === null) return null;
  const same = repeats.find(
    (other) => other.unit.length === unit.length && other.unit.every((set, c) => set === unit[c]),
  );
  const repeat = same ?? repeatOf(comparer, budget, unit);
  if (!holds(repeat, position)) findStretch(repeat, position, position % unit.length, 2 * window);
  if (!holds(repeat, position)) return null;
  if (!same) {
    // The one with the fewest letters makes room.
    repeats.sort((a, b) => b.letters - a.letters).splice(MAX_REPEATS - 1, 1, repeat);
  }
  return repeat;
}
