// From whatever the reader brought to a list of records. Runs in a worker.
import { readSaved } from "../report/saved.js";
import { checkFeasible } from "../tables/feasible.js";
import * as families from "../text/families.js";
import { decode } from "../files/decode.js";
import { checkFileSize } from "../files/file-size.js";
import { readSequences } from "../files/read-sequences.js";
import { parseNumbers } from "../text/parse-numbers.js";
import { parse } from "../text/parse.js";
import { type Notation, toWord, type Word } from "../text/word.js";
import type { Report } from "../site/worker/protocol.js";

export interface Entry {
  name: string;
  source: Word | Int32Array;
  notes: string[];
}

type Make = (n: number, options: { seed: number }) => string | Word | Int32Array;

/** The keys appear in links. */
export const FAMILIES: Record<string, { label: string; make: Make; isSeeded?: true }> = {
  fibonacci: { label: "Fibonacci", make: families.fibonacci },
  tribonacci: { label: "Tribonacci", make: families.tribonacci },
  thueMorse: { label: "Thue–Morse", make: families.thueMorse },
  periodDoubling: { label: "period-doubling", make: families.periodDoubling },
  unary: { label: "unary", make: families.unary },
  binary: { label: "random binary", make: families.randomString, isSeeded: true },
  quasiperiodic: { label: "random quasiperiodic", make: families.quasiperiodic, isSeeded: true },
  dna: {
    label: "random DNA",
    make: (n, { seed }) => families.randomIupac(n, { seed, ambiguity: 0 }),
    isSeeded: true,
  },
  iupac: { label: "random IUPAC codes", make: families.randomIupac, isSeeded: true },
  feasible: { label: "random feasible array", make: families.randomFeasible, isSeeded: true },
};

export type LoadRequest =
  | { kind: "content"; content: string | Blob; name: string; notation?: Notation }
  | { kind: "table"; text: string }
  | { kind: "family"; family: string; size: number; seed: number };

export interface Loaded {
  entries: Entry[];
  /** The arrays that an exported file holds. */
  savedArrays?: string[];
}

export async function load(request: LoadRequest, report: Report): Promise<Loaded> {
  report({ label: "Reading…" });
  if (request.kind === "table") {
    return {
      entries: [
        { name: "Prefix table", source: checkFeasible(parseNumbers(request.text)), notes: [] },
      ],
    };
  }
  if (request.kind === "family") {
    const { label, make, isSeeded } = FAMILIES[request.family];
    const made = make(request.size, request);
    const name = `Generated: ${label}${isSeeded ? `, seed ${request.seed}` : ""}`;
    return {
      entries: [{ name, source: made instanceof Int32Array ? made : toWord(made), notes: [] }],
    };
  }

  const { content, name, notation } = request;
  if (content instanceof Blob) checkFileSize(content.size);
  const { text, notes } = await decode(
    content instanceof Blob ? await content.arrayBuffer() : content,
  );
  const saved = readSaved(text);
  if (saved)
    return {
      entries: [{ name: saved.name || name, source: saved.source, notes }],
      savedArrays: saved.arrays,
    };
  // Readers type sets here as they do on the other pages.
  if (!notation && typeof content === "string" && /^[^>;]*\{[^{}]*,/.test(text)) {
    return {
      entries: [
        { name, source: parse(text), notes: ["Read as letters and sets, because it has braces."] },
      ],
    };
  }
  const records = await readSequences(text, { notation });
  return {
    entries: records.map((record) => ({
      name: record.name || name,
      source: record.word,
      notes: [...notes, ...record.notes],
    })),
  };
}
