import type { Word } from "../text/word.js";

/** One thing to analyse: a record, a typed word or a table. */
export interface Entry {
  name: string;
  source: Word | Int32Array;
  notes: string[];
}
