import type { Variables, Variant } from "./variant.js";

export interface ListingLine {
  text: string;
  depth: number;
}

/** What a sentence about one step may look at. Positions and lengths count from 1. */
export interface Moment {
  variant: Variant;
  pi: Int32Array;
  variables: Variables;
  /** maxlive of a length, before and after the step. */
  before: (length: number) => number;
  maxlive: (length: number) => number;
  gamma: (length: number) => number;
  candidates: readonly number[];
}

/** A line that is never a step of its own has no name. */
export type Listing<Line> = [line: Line | null, depth: number, text: string][];

/** How an algorithm is shown: its listing, and why each line runs when it does. */
export interface Script<Line extends string> {
  listing: (variant: Variant) => Listing<Line>;
  notes: Record<Line, (moment: Moment) => string>;
}

/** Why the copy of v that ends at `end` did or did not prolong the chain that reached `reach`. */
export function chainNote(v: number, end: number, reach: number, live: boolean): string {
  const copy = `The copy of length ${v} at ${end - v + 1}..${end}`;
  if (reach === -1)
    return `Length ${v} is already dead, so its copy at ${end - v + 1}..${end} is of no use.`;
  const chain =
    reach > 0 ? `its chain, which reaches ${reach}` : `the prefix itself, which ends at ${v}`;
  return live
    ? `${copy} joins ${chain}, so ${v} covers the first ${end} letters.`
    : `${copy} leaves a gap after ${chain}, so ${v} is dead.`;
}
