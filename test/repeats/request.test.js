import { describe, expect, it } from "vitest";
import { coveredRegions, InputError, parse, randomString, runs } from "../../src/index.js";
import { coveredRegionsWithProgress } from "../../src/repeats/covered-regions.js";
import { runsWithProgress } from "../../src/repeats/runs.js";

describe.each([
  ["runs", runs, runsWithProgress],
  ["covered regions", coveredRegions, coveredRegionsWithProgress],
])("%s", (name, find, findWithProgress) => {
  it("refuse what is no string or word", () => {
    for (const x of [undefined, null, 7, [2, 1], {}]) expect(() => find(x)).toThrow(InputError);
  });

  it("refuse a bad minLength, or one that is not given as an option", () => {
    for (const minLength of [0, -1, 2.5, NaN, Infinity, "24", null]) {
      expect(() => find("aa", { minLength })).toThrow(/minLength must be a whole number/);
    }
    for (const options of [24, null, [24]]) expect(() => find("aa", options)).toThrow(InputError);
  });

  it("see nothing in a stretch of N, and end at one", () => {
    const found = find(parse("ACACNNNNNNACAC", { notation: "iupac" }));
    expect(found).toMatchObject([
      { start: 0, length: 4 },
      { start: 10, length: 4 },
    ]);
  });

  it("refuse a result past the limit", () => {
    const pair = parse("AAN", { notation: "iupac" });
    const codes = new Uint8Array(3 * 5_000_001).map((_, i) => pair.codes[i % 3]);
    expect(() => find({ ...pair, length: codes.length, codes })).toThrow(
      `more ${name} of at least 2 letters than the limit of 5,000,000`,
    );
  });

  it("report progress that rises to 1", () => {
    const dna = randomString(400_000, { alphabet: "ACGT" });
    const word = parse(`${dna}NNN${dna}`, { notation: "iupac" });
    const shares = [];
    const found = findWithProgress(word, { minLength: 16 }, (share) => shares.push(share));
    expect(found).toEqual(find(word, { minLength: 16 }));
    expect(shares.length).toBeGreaterThan(8);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect([shares[0] >= 0, shares.at(-1)]).toEqual([true, 1]);
  });
});
