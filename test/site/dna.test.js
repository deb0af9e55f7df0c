import { expect, test } from "vitest";
import { format, parse, randomIupac } from "../../src/index.js";
import { survival } from "../../src/site/dna/mutations.js";
import { sampleOf, shuffled } from "../../src/site/dna/samples.js";

const dna = (text) => parse(text, { notation: "iupac" });

test("a slip mostly leaves a cover whose copies overlap, and a changed letter does not", () => {
  const word = dna("TTTCTTTTCTTTTCTTTTCTTTTCTT");
  // Any of the 21 T may go or come. The period lasts only if it is one of the 5 at the ends.
  expect(survival(word, "lose")).toEqual({ edits: 26, tandem: 5, covered: 21 });
  expect(survival(word, "double")).toEqual({ edits: 26, tandem: 5, covered: 21 });
  expect(survival(word, "change")).toEqual({ edits: 78, tandem: 0, covered: 0 });
});

test.each(["lose", "double", "change"])(
  "without overlap, a cover survives %s no better than a period",
  (kind) => {
    const { tandem, covered } = survival(dna("ACGT".repeat(6)), kind);
    expect(covered).toBe(tandem);
  },
);

test("letters that lie in two regions are counted once", () => {
  const { regions, held } = sampleOf("", dna(`G${"A".repeat(30)}${"CA".repeat(15)}G`));
  expect([regions.map(({ length }) => length), held]).toEqual([[30, 31], 60]);
});

test("a shuffle keeps the letters, and leaves the word as it was", () => {
  const word = randomIupac(200, { ambiguity: 0 });
  const before = format(word);
  const after = format(shuffled(word, 1));
  expect([after === before, format(word)]).toEqual([false, before]);
  expect([...after].sort()).toEqual([...before].sort());
});
