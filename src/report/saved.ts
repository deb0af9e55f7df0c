// The exported JSON.
import { readSavedJson, SAVED_FORMAT, SAVED_VERSION } from "../files/formats/saved-json.js";
import { checkFeasible } from "../tables/feasible.js";
import { format } from "../text/format.js";
import type { Word } from "../text/word.js";
import type { Analysis } from "./analysis.js";
import { columnOf, type Exportable } from "./columns.js";

/** In pieces, since the whole may be longer than a string can be. */
export function writeSaved(
  analysis: Analysis,
  names: readonly Exportable[],
  origin: number,
  name: string,
): string[] {
  const { word, length } = analysis;
  const input = word && { notation: word.notation, text: format(word) };
  const head = JSON.stringify(
    { format: SAVED_FORMAT, version: SAVED_VERSION, name, length, origin, ...input },
    null,
    2,
  );
  const arrays = [...new Set<Exportable>(["pi", ...names])].map((row, i) => {
    const { key, values } = columnOf(analysis, row);
    const list = values instanceof Int32Array ? `[${values.join(",")}]` : JSON.stringify(values);
    return `${i > 0 ? "," : ""}\n    "${key}": ${list}`;
  });
  return [head.slice(0, -2), ',\n  "arrays": {', ...arrays, "\n  }\n}\n"];
}

export interface Saved {
  name: string;
  source: Word | Int32Array;
  /** The names of the arrays that it holds. */
  arrays: string[];
}

/** The input of an export, or null if the text is something else. */
export function readSaved(text: string): Saved | null {
  const saved = readSavedJson(text);
  if (!saved) return null;
  const { name, word, arrays } = saved;
  return {
    name,
    source: word ?? checkFeasible(arrays.pi as number[]),
    arrays: Object.keys(arrays),
  };
}
