// Chains of overlapping or touching copies, followed from run to run without reading a letter.
//
// Let a region's shortest cover have length c. Neighbouring copies at distance p lie in a run of
// period p, with p ≤ c < 2p: a link. A copy has at most one link on each side, or it would have a
// cover itself. And since the region cannot grow to the left, some copy starts the run that links it
// to the next. The leftmost such run is the chain's anchor.
//
// So each run is tried as an anchor, with its prefixes as the cover, from the longest down. A walk
// crosses a whole run in one step, and gives up at an earlier anchor, so no chain is followed from
// two. The next length to try is the first for which some step would differ, since those between
// give the same chain and end sooner. The walk then resumes at that step.
//
// A step takes O(1). For lengths from c to 2c there are O(n / c) anchors and steps to a walk, and
// O(n·c) copies in all, so O(n√n) steps at worst. Genomes and Fibonacci words take a few for each run.
import { findLinks, type Links, noLinks, NONE } from "./links.js";
import type { Progress } from "./request.js";
import { type RunGrid, runGrid } from "./run-grid.js";
import { END, FIELDS, PERIOD, type RunList, START } from "./run-list.js";

export type ChainVisitor = (start: number, end: number, cover: number) => void;

const ANCHORS_PER_TICK = 1 << 14;

/** From an anchor, in one direction. */
interface Walk {
  /** A stack of the copies whose links change at a greater length than those of all before them. */
  readonly turns: number[];
  /** Those lengths, which therefore rise. */
  readonly changesAt: number[];
  depth: number;
  /** The chain's outermost copy, or NONE if the walk gave up. */
  end: number;
}

/** Visits stretches with a cover. Among them, with its shortest cover, is each region that spans several runs. */
export function followChains(
  list: RunList,
  n: number,
  progress: Progress,
  visit: ChainVisitor,
): void {
  const { entries: runs, size } = list;
  const grid = runGrid(list, n);
  const links = noLinks();
  const [left, right] = [emptyWalk(), emptyWalk()];
  for (let anchor = 0; anchor < size; anchor += FIELDS) {
    if (anchor % (FIELDS * ANCHORS_PER_TICK) === 0) progress(anchor / size);
    const start = runs[anchor + START];
    const period = runs[anchor + PERIOD];
    let cover = Math.min(runs[anchor + END] - start - period, 2 * period - 1);
    links.shortest = period;
    begin(left, start, cover);
    begin(right, lastCopyIn(runs, anchor, start, cover), cover);
    while (cover >= period) {
      links.cover = cover;
      walkLeft(grid, links, left);
      if (left.end === NONE) {
        cover = nextChange(left);
        continue;
      }
      walkRight(grid, links, right);
      if (right.end !== NONE) visit(left.end, right.end + cover, cover);
      cover = Math.max(nextChange(left), nextChange(right));
    }
  }
}

/** Gives up at a fork or an earlier anchor. */
function walkLeft(grid: RunGrid, links: Links, walk: Walk): void {
  const { runs } = grid;
  let copy = rewind(walk, links.cover);
  if (copy === NONE) return;
  walk.end = NONE;
  while (step(grid, links, walk, copy)) {
    if (links.left === NONE) {
      walk.end = copy;
      return;
    }
    const start = runs[links.left + START];
    copy = start + ((copy - start) % runs[links.left + PERIOD]);
    if (copy === start) return;
  }
}

/** Gives up at a fork. */
function walkRight(grid: RunGrid, links: Links, walk: Walk): void {
  let copy = rewind(walk, links.cover);
  if (copy === NONE) return;
  walk.end = NONE;
  while (step(grid, links, walk, copy)) {
    if (links.right === NONE) {
      walk.end = copy;
      return;
    }
    copy = lastCopyIn(grid.runs, links.right, copy, links.cover);
  }
}

function lastCopyIn(runs: Int32Array, run: number, copy: number, cover: number): number {
  const latest = runs[run + END] - cover;
  return latest - ((latest - copy) % runs[run + PERIOD]);
}

function emptyWalk(): Walk {
  return { turns: [], changesAt: [], depth: 0, end: NONE };
}

function begin(walk: Walk, copy: number, cover: number): void {
  walk.depth = 0;
  addTurn(walk, copy, cover);
}

function addTurn(walk: Walk, copy: number, changesAt: number): void {
  walk.turns[walk.depth] = copy;
  walk.changesAt[walk.depth++] = changesAt;
}

function nextChange({ changesAt, depth }: Walk): number {
  return depth > 0 ? changesAt[depth - 1] : 0;
}

/** Goes back to the first copy whose links differ for this length. NONE if the walk holds as it is. */
function rewind(walk: Walk, cover: number): number {
  let copy = NONE;
  while (nextChange(walk) >= cover) copy = walk.turns[--walk.depth];
  return copy;
}

/** Finds the links of a copy. False if it forks. */
function step(grid: RunGrid, links: Links, walk: Walk, copy: number): boolean {
  const goesOn = findLinks(grid, links, copy);
  if (links.changesAt > nextChange(walk)) addTurn(walk, copy, links.changesAt);
  return goesOn;
}
