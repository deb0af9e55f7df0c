import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { coveredRegions, format, readSequences, runs } from "../../src/index.js";

const sampleOf = async (name) => (await readSequences(readFileSync(`data/${name}.fa`)))[0].word;

it("the E. coli sample holds the longest run that mreps finds in its genome", async () => {
  const found = runs(await sampleOf("ecoli-sample"), { minLength: 200 });
  expect(found).toEqual([{ start: 2_795_019 - 2_750_001, length: 281, period: 139 }]);
});

it("the human sample holds a region that TTTCT covers and that is no tandem repeat", async () => {
  const word = await sampleOf("human-sample");
  const region = { start: 40_630, length: 112, cover: 5, period: 107 };
  expect(coveredRegions(word, { minLength: 24 })).toContainEqual(region);
  expect(format(word).startsWith("TTTCT", region.start)).toBe(true);
});
