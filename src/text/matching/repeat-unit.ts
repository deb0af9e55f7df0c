// The unit of a window, if it is a tandem repeat with ambiguous positions.
//
// Cut the window into rows of p letters, and intersect the sets in each column. If none becomes
// empty, the intersections are a unit that the whole window follows. Only a p at which the window
// matches itself can succeed, and most fail that test within a few letters. The search gives up
// after a few steps per letter of the window.
import { type Comparer, DISJOINT } from "./comparer.js";
import type { Budget } from "./repeat.js";

const MAX_STEPS_PER_LETTER = 4;

/** The shortest unit that fits twice in [start, end), or null. Position t is in column t mod its length. */
export function repeatUnit(
  comparer: Comparer,
  budget: Budget,
  start: number,
  end: number,
): Int32Array | null {
  const length = end - start;
  const floor = budget.steps - MAX_STEPS_PER_LETTER * length;
  for (let period = 1; 2 * period <= length && budget.steps > floor; period++) {
    const matched = comparer.compare(start, start + period, length - period);
    budget.steps -= 2 + (matched >> 4);
    if (matched < length - period) continue;
    const unit = new Int32Array(period);
    const followed = intersectColumns(comparer, unit, start, end);
    budget.steps -= followed;
    if (followed === length) return unit;
  }
  return null;
}

/** Fills the unit, and returns how many positions it took in before a column became empty. */
function intersectColumns(
  comparer: Comparer,
  unit: Int32Array,
  start: number,
  end: number,
): number {
  const { sets } = comparer;
  for (let t = start; t < end; t++) {
    const column = t % unit.length;
    unit[column] = t - start < unit.length ? sets[t] : comparer.intersect(sets[t], unit[column]);
    if (unit[column] === DISJOINT) return t - start;
  }
  return end - start;
}
