// Chains of overlapping or touching copies, followed from run to run without reading a letter.
//
// Let a region's shortest cover have length c. Neighbouring copies at distance p lie in a run of
// period p, with p ≤ c < 2p: a link. A copy has at most one link on each side, or it would have a
// cover itself. And since the region cannot grow to the left, some copy starts a run that links it
// to the next. The leftmost such run is the chain's anchor.
//
// So each run is tried as an anchor, with its prefixes as the cover. A walk crosses a whole run in
// one step, and stops at an earlier anchor, so no chain is followed from two. It also notes the next
// shorter length for which any step would differ. Those between give the same chain, but end sooner.
//
// A step takes O(1). Lengths near c have O(n / c) anchors and copies to a chain, and n·c copies in
// all, which bounds the steps by O(n√n). Genomes and Fibonacci words take a few for each run.
import type { Progress } from "./request.js";
import { cellOf, levelOf, type RunGrid, runGrid } from "./run-grid.js";
import { END, FIELDS, PERIOD, type RunList, START } from "./run-list.js";

export type ChainVisitor = (start: number, end: number, cover: number) => void;

const NONE = -1;
const ANCHORS_PER_TICK = 1 << 16;

interface Walk {
  readonly grid: RunGrid;
  /** The length of the copies. */
  cover: number;
  /** The least length that the anchor allows, which is its period. */
  shortest: number;
  /** The greatest length below `cover` for which a copy seen so far has other links. */
  nextCover: number;
  /** The runs that link the copy last seen to its neighbours, or NONE. */
  left: number;
  right: number;
}

/** Visits stretches with a cover. Among them, with its shortest cover, is each region that spans several runs. */
export function followChains(
  links: RunList,
  n: number,
  progress: Progress,
  visit: ChainVisitor,
): void {
  const { entries: runs, size } = links;
  const grid = runGrid(links, n);
  const walk: Walk = { grid, cover: 0, shortest: 0, nextCover: 0, left: NONE, right: NONE };
  for (let anchor = 0; anchor < size; anchor += FIELDS) {
    if (anchor % (FIELDS * ANCHORS_PER_TICK) === 0) progress(anchor / size);
    const start = runs[anchor + START];
    const period = runs[anchor + PERIOD];
    walk.shortest = period;
    walk.cover = Math.min(runs[anchor + END] - start - period, 2 * period - 1);
    for (; walk.cover >= period; walk.cover = walk.nextCover) {
      walk.nextCover = 0;
      const first = firstCopy(walk, start);
      const last = first === NONE ? NONE : lastCopy(walk, start, anchor);
      if (last !== NONE) visit(first, last + walk.cover, walk.cover);
    }
  }
}

/** Where the chain starts, or NONE if it has an earlier anchor or a fork. */
function firstCopy(walk: Walk, copy: number): number {
  const { runs } = walk.grid;
  while (findLinks(walk, copy)) {
    if (walk.left === NONE) return copy;
    const start = runs[walk.left + START];
    copy = start + ((copy - start) % runs[walk.left + PERIOD]);
    if (copy === start) break;
  }
  return NONE;
}

/** Where the chain's last copy starts, or NONE if it has a fork. */
function lastCopy(walk: Walk, copy: number, run: number): number {
  const { runs } = walk.grid;
  for (; run !== NONE; run = walk.right) {
    const latest = runs[run + END] - walk.cover;
    copy = latest - ((latest - copy) % runs[run + PERIOD]);
    if (!findLinks(walk, copy)) return NONE;
  }
  return copy;
}

/** Notes the links of the copy in the walk. False if it forks: it has two on one side. */
function findLinks(walk: Walk, copy: number): boolean {
  const { runs, firstCell, bounds, listed } = walk.grid;
  const { cover } = walk;
  let forks = false;
  walk.left = walk.right = NONE;
  for (let level = levelOf(walk.shortest >> 1); level <= levelOf(cover); level++) {
    const cell = cellOf(firstCell, level, copy);
    for (let at = bounds[cell], stop = bounds[cell + 1]; at < stop; at++) {
      const run = listed[at];
      const before = copy - runs[run + START];
      const after = runs[run + END] - copy;
      const period = runs[run + PERIOD];
      if (before < 0 || after < period || period > cover) continue;
      if (before >= period && isLink(walk, period, after)) {
        forks ||= walk.left !== NONE;
        walk.left = run;
      }
      if (isLink(walk, period, after - period)) {
        forks ||= walk.right !== NONE;
        walk.right = run;
      }
    }
  }
  return !forks;
}

/** Whether a run links two copies, when it has `room` letters from the start of the later one. */
function isLink(walk: Walk, period: number, room: number): boolean {
  const longest = Math.min(room, 2 * period - 1);
  if (longest < period) return false;
  const fits = walk.cover <= longest;
  walk.nextCover = Math.max(walk.nextCover, fits ? period - 1 : longest);
  return fits;
}
