// Long stretches of positions, each with a label, and an O(1) look-up by position.
//
// Only the stretch that holds the last position of each block of 32 is kept, and a later one
// replaces an earlier. So a look-up may miss a stretch, but never reports a false one.

export const BLOCK = 32;

export class Stretches {
  /** Three entries per block: start, end, label. */
  private readonly blocks: Int32Array;

  /** For the positions from 0 to `length`. */
  constructor(length: number) {
    this.blocks = new Int32Array(3 * ((length >> 5) + 1));
  }

  add(start: number, end: number, label = 0): void {
    const { blocks } = this;
    for (let at = 3 * (start >> 5), stop = 3 * (end >> 5); at < stop; at += 3) {
      blocks[at] = start;
      blocks[at + 1] = end;
      blocks[at + 2] = label;
    }
  }

  /** How many positions its stretch has from this one on, or 0 if it has none. */
  restFrom(position: number): number {
    const at = 3 * (position >> 5);
    const rest = this.blocks[at + 1] - position;
    return rest > 0 && this.blocks[at] <= position ? rest : 0;
  }

  /** The label of the stretch, which must exist. */
  labelAt(position: number): number {
    return this.blocks[3 * (position >> 5) + 2];
  }
}
