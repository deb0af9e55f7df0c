// The exported JSON. Every release must read every version that was ever written.
import { checkFeasible } from "../tables/feasible.js";
import { format } from "../text/format.js";
import { checkChoice, InputError, quote } from "../text/input-error.js";
import { parse } from "../text/parse.js";
import { NOTATIONS, type Word } from "../text/word.js";
import type { Analysis } from "./analysis.js";
import type { ArrayName } from "./arrays.js";

const FORMAT = "string-covers";
const VERSION = 1;

/** In pieces, since the whole may be longer than a string can be. */
export function writeSaved(
  analysis: Analysis,
  names: readonly ArrayName[],
  origin: number,
  name: string,
): string[] {
  const { word, length } = analysis;
  const input = word && { notation: word.notation, text: format(word) };
  const head = JSON.stringify(
    { format: FORMAT, version: VERSION, name, length, origin, ...input },
    null,
    2,
  );
  const arrays = [...new Set<ArrayName>(["pi", ...names])].map(
    (key, i) => `${i > 0 ? "," : ""}\n    "${key}": [${analysis.array(key).join(",")}]`,
  );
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
  if (!/^\s*\{[^]{0,20}"(format|arrays)"\s*:/.test(text)) return null;
  let saved: Record<string, unknown> & { arrays?: { pi?: number[] } };
  try {
    saved = JSON.parse(text) as typeof saved;
  } catch {
    throw new InputError("This JSON is damaged or cut short. Export it again.");
  }
  if (saved.format !== FORMAT) throw new InputError("This JSON was not exported by string-covers.");
  if (saved.version !== VERSION) {
    throw new InputError(
      `This export has format version ${quote(saved.version)}, and this release reads ${VERSION}. Use a newer release.`,
    );
  }
  const source =
    typeof saved.text === "string"
      ? parse(saved.text, { notation: checkChoice("notation", saved.notation, NOTATIONS) })
      : checkFeasible(saved.arrays?.pi as number[]);
  return {
    name: typeof saved.name === "string" ? saved.name : "",
    source,
    arrays: Object.keys(saved.arrays ?? {}),
  };
}
