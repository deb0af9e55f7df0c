import { expect, test } from "vitest";
import { trialOf } from "../../src/covers/trial.js";
import { prefixTable, unary } from "../../src/index.js";
import { tables } from "../inputs.js";
import { upTo } from "../oracles.js";

const positionsOf = (start, end) => upTo(end - start).map((i) => start + i - 1);

test("a trial lays every copy, none on another in its lane, and its gaps are the rest", () => {
  for (const pi of tables(6)) {
    for (const k of upTo(pi.length - 1)) {
      const { copies, gaps } = trialOf(pi, k);
      const all = positionsOf(0, pi.length);
      expect(copies.map(({ start }) => start)).toEqual(all.filter((i) => pi[i] >= k));
      const places = copies.flatMap(({ start, lane }) =>
        positionsOf(start, start + k).map((i) => `${lane} ${i}`),
      );
      expect(new Set(places).size).toBe(places.length);
      expect(gaps.flatMap(({ start, end }) => positionsOf(start, end))).toEqual(
        all.filter((i) => !copies.some(({ start }) => start <= i && i < start + k)),
      );
    }
  }
});

test("copies that would pile too high give way to the fewest that do as well", () => {
  expect(trialOf(prefixTable(unary(100)), 40).copies.map(({ start }) => start)).toEqual([
    0, 40, 60,
  ]);
});
