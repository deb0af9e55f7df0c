// Answers that take long, and so are only sought on request.
import { slidingCovers } from "../../covers/sliding.js";
import { excerpt, having, stretch } from "../../report/phrases.js";
import { shortestSeed } from "../../seeds/seeds.js";
import type { Report } from "../../site/worker/protocol.js";
import { grouped, InputError } from "../../text/input-error.js";
import type { Word } from "../../text/word.js";
import { select, type Subject } from "../selection.js";

function lettersOf({ entry, selection }: Subject): Word {
  const { source } = select(entry.source, selection);
  if (source instanceof Int32Array)
    throw new InputError("This needs letters: a prefix table does not determine it.");
  return source;
}

export function findSliding(subject: Subject, report: Report): string {
  report({ label: "Searching for chains of windows…" });
  return `It has ${having(slidingCovers(lettersOf(subject)), "sliding cover")}.`;
}

export function findSeed(subject: Subject, report: Report): string {
  report({ label: "Searching for the shortest seed…" });
  const word = lettersOf(subject);
  const { start, length } = shortestSeed(word);
  if (length === word.length) return "It has no seed shorter than itself.";
  return `Its shortest seed has length ${grouped(length)}: ${excerpt(word, start, start + length)}, at ${stretch(start, start + length)}.`;
}
