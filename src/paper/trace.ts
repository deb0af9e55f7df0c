// Records a run of PCR or PCInd by watching the very code that computes the result.
import { type Source, tableOf } from "../tables/source.js";
import { grouped, InputError } from "../text/input-error.js";
import { checkLength } from "../text/limits.js";
import { PCIND_SCRIPT } from "./pcind-script.js";
import { runPcind } from "./pcind.js";
import { PCR_SCRIPT } from "./pcr-script.js";
import { regularTableOf, runPcr } from "./pcr.js";
import type { ListingLine, Script } from "./script.js";
import {
  type Run,
  type Variables,
  type Variant,
  type VariantOption,
  variantOf,
  type Watch,
} from "./variant.js";

export const MAX_TRACE_FRAMES = 10_000;
export const MAX_TRACE_LETTERS = 2000;

export type Algorithm = "pcr" | "pcind";

/** The state after one line has run. Frames share the arrays that did not change: treat them as read-only. */
export interface Frame {
  /** An index into the listing. */
  line: number;
  /** The listing's variables, so positions count from 1. */
  variables: Variables;
  maxlive: Int32Array;
  /** PCR's γ so far; empty for PCInd. */
  gamma: Int32Array;
  /** PCInd's list L and stack D; empty for PCR. */
  candidates: readonly number[];
  stack: readonly number[];
  /** One sentence on why this step happens. */
  note: string;
}

export interface Trace<Result = Int32Array | number[]> extends Run<Result> {
  algorithm: Algorithm;
  variant: Variant;
  table: Int32Array;
  listing: ListingLine[];
  frames: Frame[];
}

export function pcrTrace(table: Source, options: VariantOption = {}): Trace<Int32Array> {
  return record("pcr", PCR_SCRIPT, runPcr, regularTableOf(table), variantOf(options));
}

export function pcindTrace(table: Source, options: VariantOption = {}): Trace<number[]> {
  return record("pcind", PCIND_SCRIPT, runPcind, tableOf(table), variantOf(options));
}

const NOTHING = new Int32Array(0);

function record<Line extends string, Result>(
  algorithm: Algorithm,
  script: Script<Line>,
  run: (pi: Int32Array, variant: Variant, watch: Watch<Line>) => Run<Result>,
  pi: Int32Array,
  variant: Variant,
): Trace<Result> {
  checkLength(pi.length, MAX_TRACE_LETTERS, "a trace");
  const lines = script.listing(variant);
  const frames: Frame[] = [];
  const outcome = run(pi, variant, (line, variables, memory) => {
    if (frames.length === MAX_TRACE_FRAMES) {
      throw new InputError(
        `This run is too long to step through: it passes the limit of ${grouped(MAX_TRACE_FRAMES)} steps. Try a shorter or less repetitive input.`,
      );
    }
    const last = frames.at(-1);
    const maxlive = snapshot(memory.maxlive, last?.maxlive);
    const gamma = snapshot(memory.gamma ?? NOTHING, last?.gamma);
    const candidates = snapshot(memory.candidates?.() ?? [], last?.candidates);
    frames.push({
      line: lines.findIndex(([name]) => name === line),
      variables,
      maxlive,
      gamma,
      candidates,
      stack: snapshot(memory.stack ?? [], last?.stack),
      note: script.notes[line]({
        variant,
        pi,
        variables,
        candidates,
        before: (length) => (last?.maxlive ?? maxlive)[length - 1],
        maxlive: (length) => maxlive[length - 1],
        gamma: (length) => gamma[length - 1],
      }),
    });
  });
  const listing = lines.map(([, depth, text]) => ({ depth, text }));
  return { algorithm, variant, table: pi, listing, frames, ...outcome };
}

function snapshot<T extends Int32Array | readonly number[]>(now: T, last: T | undefined): T {
  let same = last?.length === now.length;
  for (let i = 0; same && i < now.length; i++) same = now[i] === last![i];
  return same ? last! : (now.slice() as T);
}
