import type { Word } from "../text/word.js";

/** One thing to analyse: a record, a typed word or a table. */
export interface Entry {
  name: string;
  source: Word | Int32Array;
  notes: string[];
  /** How many letters of its record come before it, if it is an exported part. */
  offset?: number;
}
