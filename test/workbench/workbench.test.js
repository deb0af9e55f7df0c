import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { format, parse, readSequences } from "../../src/index.js";
import { FAMILIES, load } from "../../src/workbench/load.js";
import { select } from "../../src/workbench/selection.js";
import { workbenchTasks } from "../../src/workbench/worker/tasks.js";
import { isRegularWord } from "../../src/text/word.js";

const { open, tabulate } = workbenchTasks();
const ignore = () => {};
const dna = (text) => parse(text, { notation: "iupac" });
const WHOLE = { reverse: false, trim: false };

test.each([
  [{}, "NNAACRGN", /2 N at the start and 1 N at the end.*matches anything/],
  [{ trim: true }, "AACRG", /Trimmed 2 N at the start.*positions 3–7/],
  [{ from: 3, to: 5 }, "AAC", /positions 3–5/],
  [{ from: 2, to: 6, trim: true, reverse: true }, "YGTT", /reverse complement of positions 3–6/],
  [{ to: 2, trim: true }, "", /Trimmed 2 N/],
])("the selection %j", (selection, letters, note) => {
  const { source, notes } = select(dna("NNAACRGN"), { ...WHOLE, ...selection });
  expect(format(source)).toBe(letters);
  expect(notes.join(" ")).toMatch(note);
});

test("a selection that cannot be made says why", () => {
  expect(() => select(dna("ACGT"), { ...WHOLE, from: 3, to: 2 })).toThrow(
    /end of the region.*from 3 to 4/,
  );
  expect(() => select(parse("ab"), { ...WHOLE, reverse: true })).toThrow(/Only DNA/);
});

test.each(Object.keys(FAMILIES))("the family %s has the size asked for", async (family) => {
  const { entries } = await load({ kind: "family", family, size: 77, seed: 3 }, ignore);
  expect(entries[0].source.length).toBe(77);
});

test("the table of records has the facts of each", () => {
  const entries = ["ACAC", "ACACG", ""].map((text) => ({ source: dna(text) }));
  expect(tabulate({ entries, ...WHOLE }, ignore).map(Object.values)).toEqual([
    [4, 2, 2, 4, 2],
    [5, 5, 0, 4, 2],
    [0, 0, 0, 0, 0],
  ]);
});

test.each([
  ">a\n>b\n",
  "1 ab-.",
  "LOCUS x 4 bp",
  "a{,*\\ \t",
  "#x",
  '{"format":',
  "ID   x;",
  "CLUSTAL W",
])("the letters %j come back from a link", async (text) => {
  const source = parse(text, { notation: "plain" });
  const { typed } = open(
    { entry: { name: "", source, notes: [] }, selection: WHOLE, beyond: false },
    ignore,
  );
  const { entries } = await load(
    { kind: "content", content: typed.text, reading: typed.notation },
    ignore,
  );
  expect(entries.map((entry) => format(entry.source, { notation: "plain" }))).toEqual([text]);
});

test.each(["16s-sample.fa", "tandem-repeat.fa"])(
  "the sample %s is DNA with ambiguity codes",
  async (name) => {
    const records = await readSequences(readFileSync(`data/${name}`));
    expect(new Set(records.map(({ word }) => `${word.notation} ${isRegularWord(word)}`))).toEqual(
      new Set(["iupac false"]),
    );
  },
);
