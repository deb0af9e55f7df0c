import type { SearchRow } from "../../paper/faults.js";
import type { Measurement } from "../../paper/experiment.js";
import type { TASKS } from "./tasks.js";

export type Tasks = typeof TASKS;

export interface Progress {
  label: string;
  /** From 0 to 1, if known. */
  share?: number;
  /** A part of the result that can be shown already. */
  searched?: SearchRow;
  measured?: Measurement;
}

export type Report = (progress: Progress) => void;

export type Reply = { id: number } & (
  { progress: Progress } | { result: unknown } | { error: string }
);
