// Work counted on the inputs that are hardest for the paper's algorithms.
import { coversOfTable } from "../covers/covers.js";
import { regularCoverArray } from "../covers/regular-cover-array.js";
import { prefixTable } from "../tables/prefix-table.js";
import { unary } from "../text/families.js";
import { checkInteger } from "../text/input-error.js";
import { MAX_LETTERS } from "../text/limits.js";
import { pcind } from "./pcind.js";
import { pcr } from "./pcr.js";

/** (ba)ᵏ b (ba)³ᵏ, of 8k + 1 letters, on which the published PCR is quadratic. */
export function pcrWorstCase(k: number): string {
  checkInteger("k", k, 0, Math.floor((MAX_LETTERS - 1) / 8));
  return `${"ba".repeat(k)}b${"ba".repeat(3 * k)}`;
}

export interface Growth {
  n: number;
  paper: number;
  library: number;
}

/** Rounds of PCR's ancestor loop, and all the steps of the linear algorithm. */
export function pcrGrowth(k: number): Growth {
  const pi = prefixTable(pcrWorstCase(k));
  let library = 0;
  regularCoverArray(pi, (steps) => (library = steps));
  return { n: pi.length, paper: pcr(pi, { variant: "published" }).steps, library };
}

/** Candidates that PCInd tests on aⁿ, and the positions unlinked and lengths tried by `covers`. */
export function pcindGrowth(n: number): Growth {
  const pi = prefixTable(unary(n));
  let library = 0;
  coversOfTable(pi, () => library++);
  return { n, paper: pcind(pi).steps, library };
}
