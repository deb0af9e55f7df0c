import { describe, expect, it } from "vitest";
import { fibonacci, parse, runs, thueMorse, tribonacci, unary } from "../../src/index.js";
import { blurred, expectSame, repetitive, sample, strings, words } from "../inputs.js";
import * as oracle from "../oracles.js";
import { planted, quadraticRuns } from "./inputs.js";

function expectRuns(inputs, minLengths, slow = (x) => oracle.runs(oracle.setsOf(x))) {
  expectSame(
    inputs,
    (x) => minLengths.map((minLength) => runs(x, { minLength })),
    (x) => {
      const all = slow(x);
      return minLengths.map((minLength) => all.filter(({ length }) => length >= minLength));
    },
  );
}

describe("runs", () => {
  it("of mississippi are four", () => {
    expect(runs("mississippi")).toEqual([
      { start: 1, length: 7, period: 3 },
      { start: 2, length: 2, period: 1 },
      { start: 5, length: 2, period: 1 },
      { start: 8, length: 2, period: 1 },
    ]);
  });

  it("equal the definition on all short strings", () => {
    expectRuns([...strings(12), ...strings(7, "abc")], [1, 3, 6]);
  });

  it("equal the definition on words with uncertain positions", () => {
    const inputs = [...words(6, ["a", "b", "{a,b}", "*"]), ...sample(blurred(50), 100)];
    expectRuns(inputs, [2, 3, 8]);
  });

  it("equal the definition on seeded strings, as does the quadratic search", () => {
    const inputs = [...sample(repetitive(50), 100), ...planted(100, 50)];
    expectRuns(inputs, [2, 12, 24]);
    expectRuns(inputs, [2], quadraticRuns);
  });

  it("equal the quadratic search on long strings", () => {
    const families = [fibonacci, tribonacci, thueMorse, unary].map((family) => family(1000));
    expectRuns([...families, ...planted(200, 600)], [2, 24, 100], quadraticRuns);
  });

  it("count letters by code point, over any alphabet", () => {
    expect(runs("é🙂🙃🙂🙃")).toEqual([{ start: 1, length: 4, period: 2 }]);
    const unit = String.fromCodePoint(...oracle.upTo(300).map((i) => 0x4e00 + i));
    expect(runs(parse(`**${unit}${unit}`))).toEqual([{ start: 2, length: 600, period: 300 }]);
  });

  it("in a million Fibonacci letters are as many as Ellert's program finds", () => {
    expect(runs(fibonacci(1_000_000)).length).toBe(763_927);
  });
});
