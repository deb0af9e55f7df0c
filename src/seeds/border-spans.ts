// For each height f, the spans: the maximal stretches of a border array that stay at f or above.
//
// A border grows by at most one a letter, so a span of height f > 0 starts where the array rises to
// exactly f. Hence no two start at one position, which names the span, and building takes O(n).

export interface BorderSpans {
  /** By height, the first span not yet passed, or n if none is left. */
  readonly current: Int32Array;
  /** By span, the position after it, and the next span of its height. */
  readonly stop: Int32Array;
  readonly next: Int32Array;
}

export function borderSpans(borders: Int32Array): BorderSpans {
  const n = borders.length;
  let highest = 0;
  for (let i = 0; i < n; i++) highest = Math.max(highest, borders[i]);
  const current = new Int32Array(highest + 1).fill(n);
  const stop = new Int32Array(n);
  const next = new Int32Array(n);
  // The stops of the spans that hold position i, from height 0 up, are a stack.
  const stops = new Int32Array(highest + 1);
  for (let i = n - 1, size = 0; i >= 0; i--) {
    const height = borders[i];
    while (size <= height) stops[size++] = i + 1;
    if (i > 0 && borders[i - 1] >= height) continue;
    stop[i] = stops[--size];
    next[i] = current[height];
    current[height] = i;
  }
  return { current, stop, next };
}

/** The first span of this height that stops after the position, or n. For one height, positions must not go back. */
export function spanFrom(
  { current, stop, next }: BorderSpans,
  height: number,
  position: number,
): number {
  while (current[height] < stop.length && stop[current[height]] <= position) {
    current[height] = next[current[height]];
  }
  return current[height];
}
