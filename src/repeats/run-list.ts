import { addTriple, noTriples, type Triples } from "../structures/triples.js";

/** Runs as triples, since there may be tens of millions: start, end, period. */
export type RunList = Triples;

export const START = 0;
export const END = 1;
export const PERIOD = 2;
export const FIELDS = 3;

export { addTriple as addRun, noTriples as emptyRunList };

/** Keeps, in place, the runs that pass the test. */
export function keepRuns(list: RunList, test: (run: number) => boolean): void {
  const { entries, size } = list;
  list.size = 0;
  for (let run = 0; run < size; run += FIELDS) {
    if (test(run)) addTriple(list, entries[run + START], entries[run + END], entries[run + PERIOD]);
  }
}
