// Cover arrays of any feasible table. Without transitivity a cover's cover need not be a cover,
// so there is no tree to lean on. Instead, k covers the prefix m when k is a border of it and the
// chain of k's copies reaches m.
//
// As m grows, both the ranges that reach m and the chains that reach m only drop out. The search
// leaps from one set to the other until a length is in both, so a prefix costs no more leaps than
// the smaller set has members. That is O(n + Σπ) leaps at worst, and a few per prefix in practice.
import { chainReach, matchEnds } from "./reach.js";
import { Survivors } from "../structures/survivors.js";

export function rootedCoverArray(pi: Int32Array, which: "longest" | "shortest"): Int32Array {
  const n = pi.length;
  const longest = which === "longest";
  const chains = new Survivors(
    chainReach(pi, n, (k) => k),
    longest ? -1 : 1,
  );
  const ranges = new Survivors(matchEnds(pi), longest ? 1 : -1);
  const result = new Int32Array(n);
  for (let m = 1; m <= n; m++) {
    let k = longest ? m - 1 : 1;
    while (k > 0 && k < m) {
      const border = m - ranges.find(m - k, m);
      k = chains.find(border, m);
      if (k === border) break;
    }
    result[m - 1] = Math.max(k, 0);
  }
  return result;
}
