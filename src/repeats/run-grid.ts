// Runs, looked up by a position in them and the size of their period.
//
// Each level holds the periods between two powers of two, and cuts the text into cells of a few
// such periods. A run is listed in every cell where a whole period of it starts. Runs of similar
// period seldom overlap, so a cell lists few. Building takes O(n) and a step for each listing.
import { END, FIELDS, PERIOD, type RunList, START } from "./run-list.js";

export interface RunGrid {
  /** The entries of the list. */
  readonly runs: Int32Array;
  /** By level, the number of its first cell. */
  readonly firstCell: Int32Array;
  /** Cell c lists the runs from `listed[bounds[c]]` up to `listed[bounds[c + 1]]`. */
  readonly bounds: Int32Array;
  readonly listed: Int32Array;
}

/** The periods below 16 share level 0, whose cells have 2⁵ positions: smaller ones would take much memory. */
const FINEST_CELL_BITS = 5;

export function levelOf(period: number): number {
  return 28 - Math.clz32(period | 8);
}

export function cellOf(firstCell: Int32Array, level: number, position: number): number {
  return firstCell[level] + (position >> (level + FINEST_CELL_BITS));
}

/** For a text of n letters. */
export function runGrid({ entries: runs, size }: RunList, n: number): RunGrid {
  const levels = levelOf(n) + 1;
  const firstCell = new Int32Array(levels + 1);
  for (let level = 0; level < levels; level++) {
    firstCell[level + 1] = cellOf(firstCell, level, n) + 1;
  }

  function forEachListing(visit: (cell: number, run: number) => void): void {
    for (let run = 0; run < size; run += FIELDS) {
      const level = levelOf(runs[run + PERIOD]);
      const first = cellOf(firstCell, level, runs[run + START]);
      const last = cellOf(firstCell, level, runs[run + END] - runs[run + PERIOD]);
      for (let cell = first; cell <= last; cell++) visit(cell, run);
    }
  }

  // A counting sort: each bound starts at the end of its cell, and comes down as the cell fills.
  const bounds = new Int32Array(firstCell[levels] + 1);
  forEachListing((cell) => bounds[cell]++);
  for (let cell = 1; cell < bounds.length; cell++) bounds[cell] += bounds[cell - 1];
  const listed = new Int32Array(bounds[bounds.length - 1]);
  forEachListing((cell, run) => (listed[--bounds[cell]] = run));
  return { runs, firstCell, bounds, listed };
}
