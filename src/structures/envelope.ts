// The upper envelope of labelled line segments over the whole numbers: a Li Chao tree.
//
// Each node keeps, of the lines that span its range, the one that wins at its middle. The loser can
// win on one side only, and goes down that side. So the winner at a point is on the path to its leaf.
// Adding a segment takes O(log² n), and a look-up O(log n).

export interface Envelope {
  readonly leaves: number;
  /** Three entries per node: base, slope, label. An empty node is the line 0. */
  readonly lines: Int32Array;
}

/** Its height at t is `base` + `slope` · t. Of two that are as high, the lesser label wins. */
export interface Line {
  base: number;
  slope: number;
  label: number;
}

/** For the points from 0 to `last`. */
export function emptyEnvelope(last: number): Envelope {
  const leaves = 1 << (32 - Math.clz32(last));
  return { leaves, lines: new Int32Array(6 * leaves) };
}

/** Adds the line over the points from `first` to `last`, where it must be above 0. */
export function addSegment(envelope: Envelope, line: Line, first: number, last: number): void {
  const { leaves } = envelope;
  for (let left = first + leaves, right = last + 1 + leaves, width = 1; left < right; width *= 2) {
    if (left & 1) addToNode(envelope, line, left++, width);
    if (right & 1) addToNode(envelope, line, --right, width);
    left >>= 1;
    right >>= 1;
  }
}

/** Replaces `best` by the line that wins at this point, unless it wins itself. */
export function raiseToEnvelope({ leaves, lines }: Envelope, best: Line, point: number): void {
  for (let node = point + leaves; node > 0; node >>= 1) {
    if (beats(lines, node, best.base, best.slope, best.label, point)) continue;
    best.base = lines[3 * node];
    best.slope = lines[3 * node + 1];
    best.label = lines[3 * node + 2];
  }
}

function addToNode({ leaves, lines }: Envelope, line: Line, node: number, width: number): void {
  let { base, slope, label } = line;
  for (let first = node * width - leaves; ; width >>= 1) {
    const middle = first + (width >> 1);
    if (beats(lines, node, base, slope, label, middle)) {
      const at = 3 * node;
      [base, lines[at]] = [lines[at], base];
      [slope, lines[at + 1]] = [lines[at + 1], slope];
      [label, lines[at + 2]] = [lines[at + 2], label];
    }
    if (beats(lines, node, base, slope, label, first)) node = 2 * node;
    else if (beats(lines, node, base, slope, label, first + width - 1)) {
      node = 2 * node + 1;
      first = middle;
    } else return;
  }
}

/** Whether the line given wins against the node's at this point. */
function beats(
  lines: Int32Array,
  node: number,
  base: number,
  slope: number,
  label: number,
  point: number,
): boolean {
  const lead = base - lines[3 * node] + (slope - lines[3 * node + 1]) * point;
  return lead > 0 || (lead === 0 && label < lines[3 * node + 2]);
}
