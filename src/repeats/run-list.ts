/** Runs in 12 bytes each, since there may be tens of millions. */
export interface RunList {
  /** Three entries per run: start, end, period. A run is named by the index of its first. */
  entries: Int32Array;
  /** How many entries are in use. */
  size: number;
}

export const START = 0;
export const END = 1;
export const PERIOD = 2;
export const FIELDS = 3;

export function emptyRunList(): RunList {
  return { entries: new Int32Array(4 * FIELDS), size: 0 };
}

export function addRun(list: RunList, start: number, end: number, period: number): void {
  if (list.size === list.entries.length) {
    const full = list.entries;
    list.entries = new Int32Array(2 * full.length);
    list.entries.set(full);
  }
  list.entries[list.size + START] = start;
  list.entries[list.size + END] = end;
  list.entries[list.size + PERIOD] = period;
  list.size += FIELDS;
}

/** Keeps, in place, the runs that pass the test. */
export function keepRuns(list: RunList, test: (run: number) => boolean): void {
  const { entries, size } = list;
  list.size = 0;
  for (let run = 0; run < size; run += FIELDS) {
    if (test(run)) addRun(list, entries[run + START], entries[run + END], entries[run + PERIOD]);
  }
}
