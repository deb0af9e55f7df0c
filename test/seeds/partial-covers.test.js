import { expect, it } from "vitest";
import * as lib from "../../src/index.js";
import { expectSame } from "../inputs.js";
import * as oracle from "../oracles.js";
import { planted, staircases } from "../repeats/inputs.js";
import { LONGER, SHORT } from "./inputs.js";

/** Counts the coverage of every factor, a length at a time, in O(n²). */
function byEachLength(x) {
  const found = [];
  // Each factor is named by its leftmost start.
  let names = new Array(x.length).fill(0);
  for (let length = 1, record = 0; record < x.length; length++) {
    const factors = new Map();
    names = names.slice(0, x.length - length + 1).map((name, start) => {
      const key = name * 128 + x.charCodeAt(start + length - 1);
      if (!factors.has(key)) factors.set(key, { start, covered: 0, last: -Infinity });
      const factor = factors.get(key);
      factor.covered += Math.min(length, start - factor.last);
      factor.last = start;
      return factor.start;
    });
    const { start, covered } = [...factors.values()].reduce((a, b) =>
      b.covered > a.covered ? b : a,
    );
    if (covered > record) found.push({ start, length, covered });
    record = Math.max(record, covered);
  }
  return found;
}

it("equal the definition on all short strings, and on seeded longer ones", () => {
  expectSame([...SHORT, ...LONGER], lib.partialCovers, (x) =>
    oracle.partialCovers(oracle.setsOf(x)),
  );
});

it("equal a count for each length on long repetitive strings", () => {
  const square = lib.randomString(1100).repeat(2);
  const families = [lib.fibonacci, lib.thueMorse, lib.periodDoubling].map((family) => family(700));
  const inputs = [...planted(25, 400), ...staircases(10, 300), ...families, square];
  expectSame(inputs, lib.partialCovers, byEachLength);
});

it("end with the shortest cover", () => {
  for (const x of [lib.quasiperiodic(50_000), lib.fibonacci(50_000), lib.unary(50_000)]) {
    const length = lib.covers(x)[0] ?? x.length;
    expect(lib.partialCovers(x).at(-1)).toEqual({ start: 0, length, covered: x.length });
  }
});

it("refuse what is uncertain or too long", () => {
  expect(() => lib.partialCovers(lib.parse("{a,b}a"))).toThrow(/regular strings only/);
  expect(() => lib.partialCovers(lib.unary(5_000_001))).toThrow(/limit of 5,000,000/);
});
