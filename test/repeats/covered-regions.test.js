import { describe, expect, it } from "vitest";
import * as lib from "../../src/index.js";
import { blurred, expectSame, repetitive, sample, strings, words } from "../inputs.js";
import * as oracle from "../oracles.js";
import { planted, staircases } from "./inputs.js";

const byDefinition = (x) => oracle.coveredRegions(oracle.setsOf(x));

/** The longest prefix with a cover of each suffix, unless an earlier one gets as far. */
function byCoverArrays(text) {
  const regions = [];
  for (let start = 0, reach = 0; start < text.length; start++) {
    const shortest = lib.shortestCoverArray(text.slice(start));
    const length = shortest.findLastIndex((cover, i) => cover <= i) + 1;
    if (length === 0 || start + length <= reach) continue;
    reach = start + length;
    const period = length - lib.borders(text.slice(start, reach)).at(-1);
    regions.push({ start, length, cover: shortest[length - 1], period });
  }
  return regions;
}

function expectRegions(inputs, minLengths, slow = byDefinition) {
  expectSame(
    inputs,
    (x) => minLengths.map((minLength) => lib.coveredRegions(x, { minLength })),
    (x) => {
      const all = slow(x);
      return minLengths.map((minLength) => all.filter(({ length }) => length >= minLength));
    },
  );
}

describe("covered regions", () => {
  it("need not be tandem repeats", () => {
    expect(lib.coveredRegions("ccabaababad")).toEqual([
      { start: 0, length: 2, cover: 1, period: 1 },
      { start: 2, length: 8, cover: 3, period: 5 },
    ]);
  });

  it("equal the definition on all short strings", () => {
    expectRegions([...strings(12), ...strings(7, "abc")], [1, 3, 6, 9]);
  });

  it("equal the definition on words with uncertain positions", () => {
    const inputs = [...words(6, ["a", "b", "{a,b}", "*"]), ...sample(blurred(50), 100)];
    expectRegions(inputs, [2, 3, 8]);
  });

  it("equal the definition on seeded strings, as does the search by cover arrays", () => {
    const inputs = [...sample(repetitive(40), 60), ...planted(60, 40)];
    expectRegions(inputs, [2, 12, 24]);
    expectRegions(inputs, [2], byCoverArrays);
  });

  it("equal the search by cover arrays on long strings", () => {
    const families = [lib.fibonacci, lib.tribonacci, lib.thueMorse, lib.periodDoubling];
    const inputs = [
      ...families.flatMap((family) => [family(700), `c${family(900).slice(77)}c`]),
      ...sample(repetitive(300), 100).map((x, i) => x.slice(i % 5)),
      ...planted(300, 400),
      ...staircases(100, 400),
    ];
    expectRegions(inputs, [2, 24, 100], byCoverArrays);
  });

  it("are found in long repeats that a quadratic search would never finish", () => {
    const k = 100_000;
    const regions = (x) => lib.coveredRegions(x, { minLength: 24 }).map(Object.values);
    expect(regions(`x${lib.unary(4 * k)}y`)).toEqual([[1, 4 * k, 1, 1]]);
    // A run of each odd period lies around the middle.
    expect(regions(`x${"ab".repeat(k)}a${"ab".repeat(k)}ay`)).toEqual([
      [1, 4 * k + 2, 3, 2 * k + 1],
    ]);
    const unit = `[${lib.randomString(2 * k, { alphabet: "ACGT" })}]`;
    expect(regions(`x${unit}${unit}y`)).toEqual([[1, 2 * unit.length, unit.length, unit.length]]);
    const chain = lib.quasiperiodic(4 * k);
    expect(regions(`x${chain}y`)).toEqual([
      [1, 4 * k, lib.covers(chain)[0], 4 * k - lib.borders(chain).at(-1)],
    ]);
  });
});
