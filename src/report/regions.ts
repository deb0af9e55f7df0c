// What is said of a covered region, beyond its four numbers.
import { bisector } from "d3-array";
import { occurrences } from "../covers/covers.js";
import { canonicalMotif } from "../repeats/canonical-motif.js";
import type { CoveredRegion } from "../repeats/covered-regions.js";
import { format } from "../text/format.js";
import { grouped } from "../text/input-error.js";
import { sliceWord, type Word } from "../text/word.js";
import type { Analysis } from "./analysis.js";
import { count, excerpt } from "./phrases.js";

/** Random DNA of a genome's size has hardly a region this long. */
export const USUAL_MIN_LENGTH = 24;

/** A longer string is looked at through its regions first. */
export const LONGEST_SHORT_STRING = 200;

export const isTandem = ({ length, period }: CoveredRegion): boolean => length >= 2 * period;

export function coverOf(word: Word, { start, cover }: CoveredRegion): string {
  const letters = sliceWord(word, start, start + cover);
  return format(letters, { notation: word.notation === "iupac" ? "iupac" : "plain" });
}

/** A shortest cover needs every one of its copies. */
export function copiesIn(word: Word, { start, length, cover }: CoveredRegion): number {
  return occurrences(sliceWord(word, start, start + length), cover).length;
}

export function motifOf(word: Word, region: CoveredRegion): string {
  return canonicalMotif(coverOf(word, region), word.notation === "iupac");
}

/** What a tandem repeat repeats, named like a motif. A cover may be longer: ACA covers ACACA. */
export function unitOf(word: Word, region: CoveredRegion): string {
  return isTandem(region) ? motifOf(word, { ...region, cover: region.period }) : "";
}

const byStart = bisector(({ start }: CoveredRegion) => start);

/** The last of the regions that hold the position. No region lies in another, so their ends ascend too. */
export function regionAt<Region extends CoveredRegion>(
  regions: readonly Region[],
  position: number,
): Region | undefined {
  const region = regions[byStart.right(regions, position) - 1];
  return region && position < region.start + region.length ? region : undefined;
}

export function describeRegion(analysis: Analysis, region: CoveredRegion): string {
  const { start, length, cover, period } = region;
  const word = analysis.letters("the regions");
  const letters = excerpt(word, start, start + cover);
  const unit = letters.endsWith("…") ? `${letters} (${count(cover, "letter")})` : letters;
  const kind = isTandem(region) ? "a tandem repeat" : "no tandem repeat";
  return `${analysis.place(start, start + length)}: ${grouped(copiesIn(word, region))} copies of ${unit} cover ${count(length, "letter")}. The period is ${grouped(period)}, so it is ${kind}.`;
}

/** "17 covered regions of 24 letters or more, 3 of which do not repeat in tandem". */
export function countRegions(total: number, notTandem: number, minLength: number): string {
  const amount = total === 0 ? "no covered region" : count(total, "covered region");
  const found = minLength > 2 ? `${amount} of ${grouped(minLength)} letters or more` : amount;
  if (total === 0) return found;
  if (total === 1) return `${found}, which is ${notTandem ? "no" : "a"} tandem repeat`;
  if (notTandem === 0) return `${found}, all of them tandem repeats`;
  if (notTandem === total) return `${found}, none of them a tandem repeat`;
  return `${found}, ${grouped(notTandem)} of which ${notTandem === 1 ? "does" : "do"} not repeat in tandem`;
}
