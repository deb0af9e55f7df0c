import { expect, it } from "vitest";
import { fibonacci, parse, seeds, unary } from "../../src/index.js";
import { expectSame, stringsOfLength } from "../inputs.js";
import * as oracle from "../oracles.js";
import { LONGER, SHORT } from "./inputs.js";

const unpacked = (x) =>
  seeds(x).flatMap(({ start, shortest, longest }) =>
    oracle.upTo(longest - shortest + 1).map((k) => ({ start, length: shortest + k - 1 })),
  );
const countOf = (x) => seeds(x).reduce((sum, p) => sum + p.longest - p.shortest + 1, 0);

it("the packages hold each seed once, leftmost and in order", () => {
  expectSame([...SHORT, ...LONGER], unpacked, (x) => oracle.seeds(oracle.setsOf(x)));
});

it("no package is empty or continues the one before", () => {
  const isFaulty = (p, i, all) =>
    p.shortest > p.longest ||
    (all[i - 1]?.start === p.start && all[i - 1].longest + 1 >= p.shortest);
  expect(LONGER.filter((x) => seeds(x).some(isFaulty))).toEqual([]);
  expect(seeds(unary(200_000))).toEqual([{ start: 0, shortest: 1, longest: 200_000 }]);
});

it("binary strings with no seed but themselves are as many as OEIS A216214 says", () => {
  const counts = oracle
    .upTo(11)
    .map((n) => [...stringsOfLength(n)].filter((x) => countOf(x) === 1).length);
  expect(counts).toEqual([2, 2, 4, 6, 8, 16, 24, 46, 84, 160, 300]);
});

it("Fibonacci words have as many seeds as Czajka and Radoszewski's programs count", () => {
  expect(countOf("abaababaaba")).toBe(26);
  expect(countOf(fibonacci(100_000))).toBe(1_665_631_296);
});

it("refuses what is uncertain, too long or no string", () => {
  expect(() => seeds(parse("ab*"))).toThrow(/Position 3 is uncertain.*regular strings only/);
  expect(() => seeds(unary(5_000_001))).toThrow(/limit of 5,000,000 for seeds/);
  expect(() => seeds([2, 1])).toThrow(/Expected a string or a Word/);
});
