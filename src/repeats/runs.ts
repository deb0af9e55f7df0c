// A run is a stretch that is at least twice its least period, and that the period cannot prolong.
// There are fewer than n. Finding them takes O(n), and the rest is sorting those that are kept.
import type { Word } from "../text/word.js";
import { findRuns } from "./find-runs.js";
import { workspace } from "./lyndon-roots.js";
import { checkCount, checkRequest, type Progress, type RepeatOptions } from "./request.js";

export interface Run {
  start: number;
  length: number;
  /** The least period. */
  period: number;
}

/** The runs of at least `minLength` letters, by start and then length. */
export function runs(x: string | Word, options?: RepeatOptions): Run[] {
  return runsWithProgress(x, options, () => {});
}

export function runsWithProgress(
  x: string | Word,
  options: RepeatOptions | undefined,
  progress: Progress,
): Run[] {
  const request = checkRequest(x, options);
  const { letters, minLength } = request;
  const found: Run[] = [];
  findRuns(request, workspace(letters.length), progress, (start, end, period) => {
    if (end - start < minLength) return;
    checkCount(found.push({ start, length: end - start, period }), "runs", minLength);
  });
  found.sort((a, b) => a.start - b.start || a.length - b.length);
  progress(1);
  return found;
}
