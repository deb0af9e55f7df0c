// The workbench's computations. They run in a worker, which keeps the arrays of the record that it
// opened and sends the page nothing but sentences and drawings.
import { shortestSeed } from "../seeds/seeds.js";
import { slidingCovers } from "../covers/sliding.js";
import type { Drawing, View } from "../plot/drawing.js";
import { layOut } from "../plot/layout.js";
import type { Scene } from "../plot/scene.js";
import { arrayScene } from "../plot/scenes/arrays.js";
import { coverScene } from "../plot/scenes/covers.js";
import { Analysis } from "../report/analysis.js";
import { ARRAY_NAMES, type ArrayName, ARRAYS, COVER_ARRAYS } from "../report/arrays.js";
import { exportArrays, type ExportRequest } from "../report/export-arrays.js";
import { count, excerpt, having, stretch } from "../report/phrases.js";
import { type Facts, factsOf, summarise, summarisePrefix } from "../report/summary.js";
import { format } from "../text/format.js";
import { grouped, InputError } from "../text/input-error.js";
import type { Word } from "../text/word.js";
import type { Report } from "../site/worker/protocol.js";
import type { Entry } from "./load.js";
import { select, type Selection } from "./selection.js";

/** A link carries the letters of a file's record up to this size. */
export const MAX_LINKED_LETTERS = 20_000;

export interface Subject {
  entry: Entry;
  selection: Selection;
}

export interface Opened {
  name: string;
  summary: string;
  notes: string[];
  facts: Facts;
  hasLetters: boolean;
  /** The whole record as typed text, if a link can carry it. */
  typed?: { text: string; notation: string };
}

let held: { name: string; analysis: Analysis; rows: ArrayName[]; arrays: Scene; covers?: Scene };

export function open(
  { entry, selection, beyond }: Subject & { beyond: boolean },
  report: Report,
): Opened {
  const { source, notes } = select(entry.source, selection);
  report({ label: `Computing the prefix table of ${count(source.length, "letter")}…`, share: 0.1 });
  const analysis = new Analysis(source);
  const wanted = beyond ? ARRAY_NAMES : COVER_ARRAYS;
  const { rows, refusals } = analysis.available(wanted, (name) =>
    report({
      label: `Computing the ${ARRAYS[name].meaning} of each prefix…`,
      share: (wanted.indexOf(name) + 1) / (wanted.length + 1),
    }),
  );
  held = { name: entry.name, analysis, rows, arrays: arrayScene(analysis, { rows }) };
  return {
    name: entry.name,
    summary: summarise(analysis),
    notes: [...entry.notes, ...notes, ...refusals],
    facts: factsOf(analysis),
    hasLetters: analysis.word !== null,
    typed: entry.source.length > MAX_LINKED_LETTERS ? undefined : asTyped(entry.source),
  };
}

function asTyped(source: Word | Int32Array): Opened["typed"] {
  if (source instanceof Int32Array) return { text: source.join(" "), notation: "table" };
  if (source.notation === "iupac") return { text: format(source), notation: "iupac" };
  // Text is read back by its content, so nothing in it may pass for a header or a final line end.
  const text = format(source, { notation: "sets" }).replace(/^[>;@#<]/gm, "\\$&");
  return { text: `${text}\n`, notation: "sets" };
}

/** The arrays, or with a prefix, the covers of that prefix. */
export function draw({ prefix, view }: { prefix?: number; view: View }): Drawing {
  if (prefix === undefined) return layOut(held.arrays, view);
  if (held.covers?.length !== prefix) held.covers = coverScene(held.analysis, { prefix });
  return layOut(held.covers, view);
}

export function describePrefix(prefix: number): string {
  return summarisePrefix(held.analysis, prefix);
}

export function writeArrays(request: ExportRequest): Blob[] {
  return [new Blob(exportArrays(held.analysis, held.rows, { ...request, name: held.name }))];
}

/** The facts of every record, whole. Only DNA is turned over. */
export function tabulate(
  { entries, reverse, trim }: { entries: Entry[]; reverse: boolean; trim: boolean },
  report: Report,
): Facts[] {
  const stride = Math.ceil(entries.length / 50);
  return entries.map(({ source }, i) => {
    if (i % stride === 0)
      report({
        label: `Record ${grouped(i + 1)} of ${grouped(entries.length)}…`,
        share: i / entries.length,
      });
    const isDna = "notation" in source && source.notation === "iupac";
    return factsOf(new Analysis(select(source, { reverse: reverse && isDna, trim }).source));
  });
}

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
