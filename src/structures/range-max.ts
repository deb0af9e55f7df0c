/** Maxima over the ranges of a fixed array of non-negative numbers: a segment tree, O(log n) a query. */
export class RangeMax {
  private readonly leaves: number;
  private readonly tree: Int32Array;

  constructor(values: Int32Array) {
    this.leaves = 2 ** Math.ceil(Math.log2(values.length + 1));
    const tree = (this.tree = new Int32Array(2 * this.leaves));
    tree.set(values, this.leaves);
    for (let node = this.leaves - 1; node > 0; node--) {
      tree[node] = Math.max(tree[2 * node], tree[2 * node + 1]);
    }
  }

  /** The greatest value in [from, to), or 0. */
  max(from: number, to: number): number {
    const { leaves, tree } = this;
    let best = 0;
    for (let left = from + leaves, right = to + leaves; left < right; left >>= 1, right >>= 1) {
      if (left & 1) best = Math.max(best, tree[left++]);
      if (right & 1) best = Math.max(best, tree[--right]);
    }
    return best;
  }
}
