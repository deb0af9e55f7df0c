import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { borderArray, coverArray, covers, parse, prefixTable } from "../../src/index.js";
import {
  ancestors,
  areConnected,
  examples,
  isLive,
  measurePcind,
  rangeChain,
  ranges,
} from "../../src/paper/index.js";
import { staleAncestor } from "../../src/paper/stale-ancestor.js";
import { expectSame, strings, tables } from "../inputs.js";
import * as oracle from "../oracles.js";

it("live equals the paper's definition on all feasible arrays to length 7", () => {
  const grid = (pi, live) =>
    oracle.upTo(pi.length).map((at) => oracle.upTo(at - 1).map((j) => live(j, at)));
  expectSame(
    tables(7),
    (pi) => grid(pi, (j, at) => isLive(pi, j, at - 1)),
    (pi) => grid(pi, (j, at) => oracle.isLive(pi, j, at)),
  );
});

it("a length can be live at the end, with a range that ends there, and be no cover", () => {
  const chain = rangeChain("ababaab", 2);
  expect(chain).toEqual([
    { start: 2, length: 3 },
    { start: 5, length: 2 },
  ]);
  expect([areConnected(...chain), areConnected(chain[1], chain[0])]).toEqual([true, false]);
  expect([isLive("ababaab", 2, 6), covers("ababaab")]).toEqual([true, []]);
});

it("ranges are the positive entries, and ancestors are the covers of a regular prefix", () => {
  expect(ranges("aba")).toEqual([
    { start: 0, length: 3 },
    { start: 2, length: 1 },
  ]);
  expectSame(
    strings(11),
    (x) => ancestors(x, x.length),
    (x) => oracle.covers(prefixTable(x)),
  );
});

it("the printed tables are wrong in exactly the known entries", () => {
  const computed = { pi: prefixTable, beta: borderArray, gamma: coverArray };
  const wrong = Object.entries(examples).flatMap(([name, { text, printed }]) =>
    Object.entries(computed).flatMap(([array, compute]) =>
      text && printed[array]
        ? [...compute(parse(text))].flatMap((value, i) =>
            value === printed[array][i] ? [] : `${name} ${array}[${i + 1}] = ${value}`,
          )
        : [],
    ),
  );
  expect(wrong).toEqual([
    "running pi[3] = 5",
    "alice2 pi[13] = 10",
    "alice3 pi[1] = 28",
    "alice3 pi[10] = 12",
    ...[18, 19, 20, 21].map((m) => `alice3 gamma[${m}] = ${m - 9}`),
  ]);
});

it("the experiment's file has the paper's grid, and its rows can be recomputed", () => {
  const [header, ...rows] = readFileSync("data/experiment.csv", "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  expect(rows.map((row) => Number(row[0]))).toEqual(oracle.upTo(1000).map((k) => 100 * k));
  for (const [n, distribution] of [
    [100, "uniform"],
    [7300, "uniform"],
    [2000, "iupac"],
    [5000, "worst"],
  ]) {
    const cell = (name) => Number(rows[n / 100 - 1][header.indexOf(`${distribution}_${name}`)]);
    expect(measurePcind(n, { distribution })).toEqual({
      distribution,
      n,
      steps: cell("steps"),
      borders: cell("borders"),
    });
  }
});

it("an ancestor that does not keep up is missed in the first alice string", () => {
  expect(staleAncestor("babababbababababab")).toEqual({ position: 10, length: 3, reach: 5 });
  expect(staleAncestor("aaaaaa")).toBeNull();
});
