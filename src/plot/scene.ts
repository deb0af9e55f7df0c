import type { Analysis } from "../report/analysis.js";
import type { ArrayName } from "../report/arrays.js";
import type { BoxStyle, Focus } from "./drawing.js";
import type { Tone } from "./palette.js";
import type { Pen } from "./pen.js";

/** One row of a figure. The string is the x axis of all of them. */
export interface Track {
  /** Written to its left. */
  label?: string;
  /** Written above it, once. */
  heading?: string;
  /** The name under which it takes the focus. */
  row?: string;
  /** It is empty without a focus. A live figure keeps its room all the same, so that nothing jumps. */
  needsFocus?: boolean;
  /** The width that a position needs for the track to be read, within [from, to). */
  cellWidth?: (from: number, to: number) => number;
  /** Draws the pen's stretch of the string, and returns the height used. */
  draw: (pen: Pen) => number;
}

export type LegendEntry = [tone: Tone, style: BoxStyle, meaning: string];

/** What a figure shows, before it has a size. Scenes touch neither Plot nor a DOM. */
export interface Scene {
  title: string;
  analysis: Analysis;
  /** How many positions are shown, if not all. */
  length?: number;
  /** Extra columns before and after the string, for copies that hang over. */
  overhang?: [before: number, after: number];
  /** Up to this many letters the figure wraps like text; a longer one gets an overview and a window. */
  wrapUpTo?: number;
  tracks: (focus?: Focus) => Track[];
  legend: LegendEntry[];
  /** A remark under the figure. */
  note?: string;
  /** The arrays that an export holds. */
  arrays: readonly ArrayName[];
  /** Why the entry in focus has its value. */
  explain?: (focus: Focus) => string;
}
