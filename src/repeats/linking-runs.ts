// Drops the runs that cannot lead from one copy of a shortest cover to the next, in O(log n) each.
//
// A shortest cover has no cover itself, so it is less than twice any of its periods. That rules out
// a run whose repeated part lies in a run of at most half its period. Such runs are the only ones
// that pile up: (ab)ᵏa(ab)ᵏ has k of them around its middle. Of the others, only a bounded number
// with similar periods share a position.
import { cellOf, levelOf, type RunGrid, runGrid } from "./run-grid.js";
import {
  addRun,
  emptyRunList,
  END,
  FIELDS,
  keepRuns,
  PERIOD,
  type RunList,
  START,
} from "./run-list.js";

/** Runs of a shorter period are too few at any position to be worth the test. */
const LEAST_TESTED_PERIOD = 16;
/** A pile needs a run of many periods beneath it, and such runs never pile up themselves. */
const LEAST_PERIODS_BENEATH = 4;

export function keepLinkingRuns(list: RunList, n: number): void {
  const { entries } = list;
  const beneath = runGrid(highlyPeriodic(list), n);
  keepRuns(list, (run) => {
    const period = entries[run + PERIOD];
    // A cover of one letter never leaves its run.
    if (period < LEAST_TESTED_PERIOD) return period > 1;
    return !liesInRun(beneath, entries[run + START], entries[run + END] - period, period >> 1);
  });
}

function highlyPeriodic({ entries, size }: RunList): RunList {
  const found = emptyRunList();
  for (let run = 0; run < size; run += FIELDS) {
    const start = entries[run + START];
    const end = entries[run + END];
    const period = entries[run + PERIOD];
    if (end - start >= Math.max(LEAST_PERIODS_BENEATH * period, LEAST_TESTED_PERIOD)) {
      addRun(found, start, end, period);
    }
  }
  return found;
}

function liesInRun(grid: RunGrid, start: number, end: number, longestPeriod: number): boolean {
  const { runs, firstCell, bounds, listed } = grid;
  for (let level = levelOf(longestPeriod); level >= 0; level--) {
    const cell = cellOf(firstCell, level, start);
    for (let at = bounds[cell]; at < bounds[cell + 1]; at++) {
      const run = listed[at];
      const holdsIt = runs[run + START] <= start && end <= runs[run + END];
      if (holdsIt && runs[run + PERIOD] <= longestPeriod) return true;
    }
  }
  return false;
}
