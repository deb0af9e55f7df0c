import { expect, test } from "vitest";
import { prefixTable } from "../../src/index.js";
import { liveNonCover, misprints, publishedPcr } from "../../src/paper/discrepancies.js";
import { examples, pcindTrace } from "../../src/paper/index.js";
import { isAsPrinted } from "../../src/site/worked-example.js";

test("a misprint names its entry, the printed value and the right one", () => {
  expect(misprints(examples.running)).toEqual([{ index: 2, entry: "π[3]", theirs: 3, value: 5 }]);
});

test("the published PCR loses an entry of its first bad string, and takes no table of sets", () => {
  expect(publishedPcr(prefixTable("abaabababaababa")).lost[0]).toMatchObject({
    entry: "γ[13]",
    theirs: 0,
    value: 3,
  });
  expect(publishedPcr(prefixTable("abab")).lost).toEqual([]);
  expect(publishedPcr(Int32Array.of(3, 2, 0))).toBeNull();
});

test("a border can be live at the end and no cover", () => {
  expect(["ababaab", "abab", ""].map(liveNonCover)).toEqual([2, undefined, undefined]);
});

test("only the paper's table gives its worked example", () => {
  const tables = [examples.pcind.printed.pi, [4, 0, 2, 0], []];
  expect(tables.map((table) => isAsPrinted(pcindTrace(table)))).toEqual([true, false, false]);
});
