// Answers that may take long. They are sought on request, or unasked for a short region.
import { slidingCovers } from "../../covers/sliding.js";
import { Analysis } from "../../report/analysis.js";
import { excerpt, having } from "../../report/phrases.js";
import { shortestSeed } from "../../seeds/seeds.js";
import type { Report } from "../../site/worker/protocol.js";
import { grouped } from "../../text/input-error.js";
import { select, type Subject } from "../selection.js";

export function describeSliding(analysis: Analysis): string {
  const sliding = having(slidingCovers(analysis.letters("the sliding covers")), "sliding cover");
  return analysis.isIndeterminate
    ? `It has ${sliding}.`
    : `It has ${sliding}: without an uncertain letter, rooted and sliding covers are the same.`;
}

export function describeSeed(analysis: Analysis): string {
  const word = analysis.letters("the seeds");
  const { start, length } = shortestSeed(word);
  if (length === word.length) return "It has no seed shorter than itself.";
  return `Its shortest seed has length ${grouped(length)}: ${excerpt(word, start, start + length)}, at ${analysis.place(start, start + length)}.`;
}

function analysisOf({ entry, selection }: Subject): Analysis {
  const { source, numbering } = select(entry, selection);
  return new Analysis(source, numbering);
}

export function findSliding(subject: Subject, report: Report): string {
  report({ label: "Searching for chains of windows…" });
  return describeSliding(analysisOf(subject));
}

export function findSeed(subject: Subject, report: Report): string {
  report({ label: "Searching for the shortest seed…" });
  return describeSeed(analysisOf(subject));
}
