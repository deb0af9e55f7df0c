// Where the published listings part from the definitions.
import { coverArray } from "../covers/cover-array.js";
import { covers } from "../covers/covers.js";
import { regularCoverArray } from "../covers/regular-cover-array.js";
import { regularPrefixTable } from "../tables/regular-prefix-table.js";
import { runPcr } from "./pcr.js";
import type { Trace } from "./trace.js";

/** The step at which a run loses a cover, or null if its result is right. */
export function faultyStep({ algorithm, table, frames, result }: Trace): number | null {
  if (algorithm === "pcind") {
    // The list is all that the published PCInd gets wrong, and the second step builds it.
    return String(result) === String(covers(table)) ? null : 1;
  }
  const wrong = coverArray(table).findIndex((length, i) => length !== result[i]);
  return wrong === -1 ? null : frames.findLastIndex(({ variables }) => variables.m === wrong + 1);
}

export interface SearchRow {
  n: number;
  tried: number;
  /** The strings whose cover array the published PCR gets wrong. */
  failures: string[];
}

/** Runs the published PCR on every string of n letters over a and b that starts with a. */
export function searchPcrFaults(n: number): SearchRow {
  const letters = new Uint8Array(n);
  const tried = 2 ** (n - 1);
  const failures: string[] = [];
  for (let bits = 0; bits < tried; bits++) {
    for (let i = 0; i < n; i++) letters[i] = (bits >> (n - 1 - i)) & 1;
    const pi = regularPrefixTable(letters);
    const { result } = runPcr(pi, "published");
    if (regularCoverArray(pi).every((length, i) => length === result[i])) continue;
    failures.push(Array.from(letters, (letter) => "ab"[letter]).join(""));
  }
  return { n, tried, failures };
}
