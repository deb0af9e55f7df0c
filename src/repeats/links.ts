// The links of a copy: the runs that repeat it one period to its left or right, close enough that
// the two overlap or touch, and far enough that it is less than twice the period. O(1) a look-up.
import { cellOf, levelOf, type RunGrid } from "./run-grid.js";
import { END, PERIOD, START } from "./run-list.js";

export const NONE = -1;

/** A question and its answer. One serves for millions of look-ups. */
export interface Links {
  /** The length of the copy, and the least length that may be asked about later. */
  cover: number;
  shortest: number;
  /** The run on each side, or NONE. */
  left: number;
  right: number;
  /** The greatest length below `cover` at which the answer would differ, if it is `shortest` or more. */
  changesAt: number;
}

export function noLinks(): Links {
  return { cover: 0, shortest: 0, left: NONE, right: NONE, changesAt: 0 };
}

/** Answers for the copy at that position. False if it forks: it has two links on one side. */
export function findLinks(grid: RunGrid, links: Links, copy: number): boolean {
  const { runs, firstCell, bounds, listed } = grid;
  const { cover } = links;
  let forks = false;
  links.left = links.right = NONE;
  links.changesAt = 0;
  for (let level = levelOf(links.shortest >> 1); level <= levelOf(cover); level++) {
    const cell = cellOf(firstCell, level, copy);
    for (let at = bounds[cell], stop = bounds[cell + 1]; at < stop; at++) {
      const run = listed[at];
      const before = copy - runs[run + START];
      const after = runs[run + END] - copy;
      const period = runs[run + PERIOD];
      if (before < 0 || after < period || period > cover) continue;
      if (before >= period && isLink(links, period, after)) {
        forks ||= links.left !== NONE;
        links.left = run;
      }
      if (isLink(links, period, after - period)) {
        forks ||= links.right !== NONE;
        links.right = run;
      }
    }
  }
  return !forks;
}

/** Whether a run links two copies, when it has `room` letters from the start of the later one. */
function isLink(links: Links, period: number, room: number): boolean {
  const longest = Math.min(room, 2 * period - 1);
  if (longest < period) return false;
  const fits = links.cover <= longest;
  links.changesAt = Math.max(links.changesAt, fits ? period - 1 : longest);
  return fits;
}
