/** A growing list of triples of integers, in 12 bytes each. One is named by the index of its first entry. */
export interface Triples {
  entries: Int32Array;
  /** How many entries are in use. */
  size: number;
}

/** Room that is never written to takes no memory, while each outgrown array lingers as garbage. */
export function noTriples(room = 4): Triples {
  return { entries: new Int32Array(3 * Math.max(room, 1)), size: 0 };
}

export function addTriple(list: Triples, first: number, second: number, third: number): void {
  if (list.size === list.entries.length) {
    const full = list.entries;
    list.entries = new Int32Array(2 * full.length);
    list.entries.set(full);
  }
  list.entries[list.size] = first;
  list.entries[list.size + 1] = second;
  list.entries[list.size + 2] = third;
  list.size += 3;
}
