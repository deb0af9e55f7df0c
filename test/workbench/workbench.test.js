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
  const { source, notes } = select({ source: dna("NNAACRGN") }, { ...WHOLE, ...selection });
  expect(format(source)).toBe(letters);
  expect(notes.join(" ")).toMatch(note);
});

async function exportsOf(entry, selection, origin = 1) {
  const tasks = workbenchTasks();
  const opened = tasks.open(
    { entry, selection: { ...WHOLE, ...selection }, beyond: false },
    ignore,
  );
  const write = (format) => tasks.writeArrays({ format, origin })[0].text();
  const focus = { position: 4, row: "beta" };
  const drawing = tasks.draw({ figure: "arrays", view: { width: 900, origin, focus } });
  return {
    opened,
    drawing,
    csv: await write("csv"),
    json: await write("json"),
    markdown: await write("markdown"),
  };
}
const FAR = { name: "far", source: dna(`${"T".repeat(999_999)}ACACAG`), notes: [] };
const PART = { from: 1_000_000, to: 1_000_004 };

test("a part keeps the record's positions in figures, sentences and exports", async () => {
  const { drawing, csv, json, markdown } = await exportsOf(FAR, PART);
  expect(csv).toMatch(/\n1000000,A,5,.*\n1000004,A,1,3,3,3\n$/s);
  expect(markdown).toContain("| i | 1000000 | 1000001 |");
  expect(JSON.parse(json)).toMatchObject({ origin: 1_000_000, offset: 999_999, text: "ACACA" });
  expect(drawing.labels.map(({ text }) => text)).toContain("1,000,002");
  expect(drawing.caption).toMatch(/^β\[1,000,004\] = 3.* at 1,000,002–1,000,004/);
  expect(drawing.name).toBe("arrays-at-1000000-ACACA");
  const subject = { entry: FAR, selection: { ...WHOLE, ...PART } };
  expect(workbenchTasks().find({ name: "seed", subject }, ignore).sentence).toContain(
    "AC, at 1,000,000–1,000,001",
  );
  expect((await exportsOf(FAR, PART, 0)).csv).toContain("\n999999,A,5,");
});

test("the positions of a reverse complement count down", async () => {
  const { csv, drawing } = await exportsOf(FAR, { ...PART, reverse: true });
  expect(csv).toMatch(/\n1000004,T,5,.*\n1000000,T,1,/s);
  const xOf = (number) => drawing.labels.find(({ text }) => text === number).x;
  expect(xOf("1,000,002")).toBeLessThan(xOf("1,000,000"));
});

test.each([false, true])(
  "an exported part opens at its place, from a link too (reversed: %s)",
  async (reverse) => {
    const first = await exportsOf(FAR, { ...PART, reverse });
    const { entries, saved } = await load({ kind: "content", content: first.json }, ignore);
    const again = await exportsOf(entries[0], { reverse: saved.reverse });
    expect(again.json).toBe(first.json);
    const linked = await load({ kind: "content", content: again.opened.typed.text }, ignore);
    expect((await exportsOf(linked.entries[0], { reverse })).json).toBe(first.json);
    expect((await exportsOf(entries[0], { from: 1_000_003 })).opened.place).toBe(
      "1,000,003–1,000,004",
    );
  },
);

test("the ramp of shortest covers is drawn only for a long string that has a cover", async () => {
  const rowsOf = async (text) => (await exportsOf({ ...FAR, source: dna(text) }, {})).drawing.rows;
  expect(await rowsOf("AC".repeat(200))).toContain("shortestCover");
  expect(await rowsOf(`${"AC".repeat(200)}G`)).toEqual(["pi", "beta", "gamma"]);
});

test("a selection that cannot be made says why", () => {
  expect(() => select({ source: dna("ACGT") }, { ...WHOLE, from: 3, to: 2 })).toThrow(
    /end of the region.*from 3 to 4/,
  );
  expect(() => select({ source: parse("ab") }, { ...WHOLE, reverse: true })).toThrow(/Only DNA/);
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
