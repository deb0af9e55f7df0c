// Where the published listings part from the definitions.
import { coverArray } from "../covers/cover-array.js";
import { covers } from "../covers/covers.js";
import { regularCoverArray } from "../covers/regular-cover-array.js";
import { regularPrefixTable } from "../tables/regular-prefix-table.js";
import { runPcr } from "./pcr.js";
import type { Trace } from "./trace.js";

/** What the definitions give for the question that a run answers. */
export function rightResult({ algorithm, table, result }: Trace): Int32Array | number[] {
  if (algorithm === "z") return table;
  return Array.isArray(result) ? covers(table) : coverArray(table);
}

/** The step at which a run goes wrong, or null if its result is right. */
export function faultyStep(trace: Trace): number | null {
  const { algorithm, frames, result } = trace;
  const right = rightResult(trace);
  if (String(result) === String(right)) return null;
  // The list is all that the published PCInd gets wrong, and the second step builds it.
  if (algorithm === "pcind") return 1;
  const wrong = right.findIndex((length, i) => length !== result[i]) + 1;
  return frames.findLastIndex(({ variables: { i, m, twin } }) =>
    algorithm === "z" ? i === wrong && twin !== undefined : m === wrong,
  );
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
