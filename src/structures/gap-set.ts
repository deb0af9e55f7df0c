const NONE = -1;

/** A set of positions that knows its first, its last and its widest gap. O(log n) a change. */
export class GapSet {
  private readonly leaves: number;
  /** A segment tree with three entries per node: first, last, widest gap. */
  private readonly tree: Int32Array;

  constructor(size: number) {
    this.leaves = 2 ** Math.ceil(Math.log2(size + 1));
    this.tree = new Int32Array(6 * this.leaves).fill(NONE);
  }

  get first(): number {
    return this.tree[3];
  }

  get last(): number {
    return this.tree[4];
  }

  get widestGap(): number {
    return this.tree[5];
  }

  set(position: number, present: boolean): void {
    const { tree } = this;
    let node = position + this.leaves;
    tree[3 * node] = tree[3 * node + 1] = present ? position : NONE;
    for (node >>= 1; node > 0; node >>= 1) {
      const left = 6 * node;
      const right = left + 3;
      const hasLeft = tree[left] !== NONE;
      const hasRight = tree[right] !== NONE;
      const between = hasLeft && hasRight ? tree[right] - tree[left + 1] : NONE;
      tree[3 * node] = hasLeft ? tree[left] : tree[right];
      tree[3 * node + 1] = hasRight ? tree[right + 1] : tree[left + 1];
      tree[3 * node + 2] = Math.max(tree[left + 2], tree[right + 2], between);
    }
  }
}
