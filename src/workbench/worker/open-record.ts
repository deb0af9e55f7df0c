import type { Drawing, View } from "../../plot/drawing.js";
import { layOut } from "../../plot/layout.js";
import type { Scene } from "../../plot/scene.js";
import { arrayScene } from "../../plot/scenes/arrays.js";
import { coverScene } from "../../plot/scenes/covers.js";
import { Analysis } from "../../report/analysis.js";
import { ARRAY_NAMES, type ArrayName, ARRAYS, COVER_ARRAYS } from "../../report/arrays.js";
import { exportArrays, type ExportRequest } from "../../report/export-arrays.js";
import { count } from "../../report/phrases.js";
import { type Facts, factsOf, summarise, summarisePrefix } from "../../report/summary.js";
import type { Report } from "../../site/worker/protocol.js";
import { format } from "../../text/format.js";
import type { Word } from "../../text/word.js";
import { select, type Subject } from "../selection.js";

/** A link carries the letters of a file's record up to this size. */
export const MAX_LINKED_LETTERS = 20_000;

export interface Opened {
  name: string;
  summary: string;
  notes: string[];
  facts: Facts;
  hasLetters: boolean;
  /** The whole record as typed text, if a link can carry it. */
  typed?: { text: string; notation: string };
}

export type OpenRequest = Subject & { beyond: boolean };

/** One record with its arrays. It stays in the worker: the page gets sentences and drawings. */
export class OpenRecord {
  readonly opened: Opened;
  private readonly analysis: Analysis;
  private readonly rows: ArrayName[];
  private readonly arrays: Scene;
  private covers: Scene | undefined;

  constructor({ entry, selection, beyond }: OpenRequest, report: Report) {
    const { source, notes } = select(entry.source, selection);
    report({
      label: `Computing the prefix table of ${count(source.length, "letter")}…`,
      share: 0.1,
    });
    const analysis = (this.analysis = new Analysis(source));
    const wanted = beyond ? ARRAY_NAMES : COVER_ARRAYS;
    const { rows, refusals } = analysis.available(wanted, (name) =>
      report({
        label: `Computing the ${ARRAYS[name].meaning} of each prefix…`,
        share: (wanted.indexOf(name) + 1) / (wanted.length + 1),
      }),
    );
    this.rows = rows;
    this.arrays = arrayScene(analysis, { rows });
    this.opened = {
      name: entry.name,
      summary: summarise(analysis),
      notes: [...entry.notes, ...notes, ...refusals],
      facts: factsOf(analysis),
      hasLetters: analysis.word !== null,
      typed: entry.source.length > MAX_LINKED_LETTERS ? undefined : asTyped(entry.source),
    };
  }

  /** The arrays, or with a prefix, the covers of that prefix. */
  draw(view: View, prefix?: number): Drawing {
    if (prefix === undefined) return layOut(this.arrays, view);
    if (this.covers?.length !== prefix) this.covers = coverScene(this.analysis, { prefix });
    return layOut(this.covers, view);
  }

  describePrefix(prefix: number): string {
    return summarisePrefix(this.analysis, prefix);
  }

  writeArrays(request: ExportRequest): Blob[] {
    return [
      new Blob(exportArrays(this.analysis, this.rows, { ...request, name: this.opened.name })),
    ];
  }
}

function asTyped(source: Word | Int32Array): Opened["typed"] {
  if (source instanceof Int32Array) return { text: source.join(" "), notation: "table" };
  if (source.notation === "iupac") return { text: format(source), notation: "iupac" };
  // Text is read back by its content, so nothing in it may pass for a header or a final line end.
  const text = format(source, { notation: "sets" }).replace(/^[>;@#<]/gm, "\\$&");
  return { text: `${text}\n`, notation: "sets" };
}
