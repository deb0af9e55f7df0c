import { grouped } from "../text/input-error.js";
import { ANY_BASE } from "../text/iupac.js";
import type { Word } from "../text/word.js";
import type { Analysis } from "./analysis.js";
import { capitalised, count, excerpt, firstLetters, having } from "./phrases.js";

/** The numbers that answer "what covers this?". A length is 0 where there is none. */
export interface Facts {
  length: number;
  /** The length less the longest border. */
  period: number;
  shortestCover: number;
  /** The longest prefix that has a cover, and that prefix's shortest cover. */
  coveredPrefix: number;
  prefixCover: number;
}

export function factsOf(analysis: Analysis): Facts {
  const { length } = analysis;
  const coveredPrefix = analysis.array("gamma").findLastIndex((cover) => cover > 0) + 1;
  const prefixCover = analysis.prefix(coveredPrefix).covers[0] ?? 0;
  const period = length - (analysis.array("beta").at(-1) ?? 0);
  return {
    length,
    period,
    shortestCover: coveredPrefix === length ? prefixCover : 0,
    coveredPrefix,
    prefixCover,
  };
}

export function coverNoun({ isIndeterminate }: Analysis): string {
  return isIndeterminate ? "rooted cover" : "cover";
}

/** The covers in words; or, if there is none, the longest prefix that has one. */
export function summariseCovers(analysis: Analysis): string {
  const { length, coveredPrefix, prefixCover } = factsOf(analysis);
  if (length === 0) return "The empty string has no cover.";
  const { word } = analysis;
  const noun = coverNoun(analysis);
  const covers = coveredPrefix === length ? analysis.prefix(length).covers : [];
  const shortest = word && prefixCover > 0 ? excerpt(word, 0, prefixCover) : "";
  const spelled = shortest && ` (${shortest})`;
  const subject = word
    ? `This string of ${count(length, "letter")}`
    : `A string with this table of ${count(length, "entry", "entries")}`;
  const whole = `${subject} has ${having(covers, noun)}`;
  if (covers.length === 1) return `${whole}${spelled}.`;
  if (covers.length > 1) return `${whole}${shortest && ` (the shortest is ${shortest})`}.`;
  if (coveredPrefix === 0) return `${whole}, and neither has any prefix.`;
  return `${whole}. The longest prefix that has a ${noun} is ${firstLetters(coveredPrefix)}; its shortest has length ${grouped(prefixCover)}${spelled}.`;
}

/** The same with the period, whose owner is named if a prefix was spoken of last. */
export function summarise(analysis: Analysis): string {
  const { length, period, coveredPrefix } = factsOf(analysis);
  if (length === 0) return summariseCovers(analysis);
  const opening = coveredPrefix === length ? "Its period is" : "The whole string has period";
  return `${summariseCovers(analysis)} ${opening} ${grouped(period)}.`;
}

/** The covers and borders of one prefix, in words. Of the empty one there is nothing to say. */
export function summarisePrefix(analysis: Analysis, length: number): string {
  if (length === 0) return "";
  const { borders, covers } = analysis.prefix(length);
  const verb = length === 1 ? "has" : "have";
  const bordered = borders.length === 0 ? "no border" : `${count(borders.length, "border")} in all`;
  return `${capitalised(firstLetters(length))} ${verb} ${having(covers, coverNoun(analysis))}, and ${bordered}.`;
}

/** How many holes (N in DNA) open and close a word. One of nothing but holes has them all at its start. */
export function endHoles({
  length,
  notation,
  sets,
  codes,
}: Word): [leading: number, trailing: number] {
  const isLetter = (code: number): boolean =>
    notation === "iupac" ? code !== ANY_BASE : sets[code].length > 0;
  const first = codes.findIndex(isLetter);
  return first === -1 ? [length, 0] : [first, length - 1 - codes.findLastIndex(isLetter)];
}

/** "12 N at the start and 3 at the end", or "" without any. */
export function describeEndHoles(word: Word): string {
  const holes = (amount: number): string =>
    word.notation === "iupac" ? `${grouped(amount)} N` : count(amount, "hole");
  return endHoles(word)
    .flatMap((amount, side) =>
      amount > 0 ? `${holes(amount)} at the ${side === 0 ? "start" : "end"}` : [],
    )
    .join(" and ");
}
