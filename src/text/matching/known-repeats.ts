// The tandem repeats met so far in one word. They are looked for only where a match has grown long.
//
// The search runs on a budget: a few passes over the word at first, and then a share of the work
// that comparing has cost. So it adds only a constant factor on a word that has no repeat to find.
import type { Comparer } from "./comparer.js";
import { repeatUnit } from "./repeat-unit.js";
import { type Budget, Repeat } from "./repeat.js";

/** Every leap asks them all. A few suffice for repeats within repeats. */
const MAX_REPEATS = 4;
const FREE_PASSES = 4;
const LETTERS_COMPARED_PER_STEP = 64;

export class KnownRepeats {
  private readonly repeats: Repeat[] = [];
  private readonly budget: Budget;

  constructor(private readonly comparer: Comparer) {
    this.budget = { steps: FREE_PASSES * comparer.sets.length };
  }

  /** How many letters from i and from j on are known to match. */
  leap(i: number, j: number): number {
    const { repeats } = this;
    let longest = 0;
    for (let r = 0; r < repeats.length; r++) longest = Math.max(longest, repeats[r].leap(i, j));
    return longest;
  }

  /** The `window` letters before i and before j match, and were compared one by one. Looks for a repeat that says why. */
  study(i: number, j: number, window: number): void {
    this.budget.steps += Math.ceil(window / LETTERS_COMPARED_PER_STEP);
    if (this.budget.steps <= 0) return;
    const explains = (repeat: Repeat | null): boolean => {
      repeat?.explain(i, j, window);
      return repeat !== null && repeat.leap(i, j) >= window;
    };
    if (this.repeats.some(explains) || explains(this.repeatBefore(i, window))) return;
    // The unit at j may be the narrower one, as with a run of R against a run of A.
    explains(this.repeatBefore(j, window));
  }

  /** The repeat that the window before this position follows, if it goes on well beyond the window. */
  private repeatBefore(position: number, window: number): Repeat | null {
    const { comparer, budget, repeats } = this;
    const unit = repeatUnit(comparer, budget, position - window, position);
    if (unit === null) return null;
    const known = repeats.find(
      (other) => other.unit.length === unit.length && other.unit.every((set, c) => set === unit[c]),
    );
    const repeat = known ?? new Repeat(comparer, budget, unit);
    if (!repeat.holds(position)) repeat.addStretch(position, position % unit.length, 2 * window);
    if (!repeat.holds(position)) return null;
    if (!known) {
      // The one with the fewest letters makes room.
      repeats.sort((a, b) => b.letters - a.letters).splice(MAX_REPEATS - 1, 1, repeat);
    }
    return repeat;
  }
}
