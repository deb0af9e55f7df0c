import { describe, expect, it } from "vitest";
import { regularCoverArray } from "../../src/covers/regular-cover-array.js";
import { rootedCoverArray } from "../../src/covers/rooted-cover-array.js";
import * as lib from "../../src/index.js";
import { pcrWorstCase } from "../../src/paper/growth.js";
import {
  blurred,
  expectSame,
  repetitive,
  sample,
  strings,
  stringsOfLength,
  tables,
  words,
} from "../inputs.js";
import * as oracle from "../oracles.js";

const answers = (source) => [
  lib.covers(source),
  lib.coverArray(source),
  lib.shortestCoverArray(source),
];
const slowAnswers = (pi) => [
  oracle.covers(pi),
  oracle.coverArray(pi),
  oracle.shortestCoverArray(pi),
];
const slowAnswersOf = (x) => slowAnswers(oracle.prefixTable(oracle.setsOf(x)));

describe("covers and cover arrays", () => {
  it("equal the definition on all binary strings to length 16", () => {
    expectSame(strings(16), answers, slowAnswersOf);
  });

  it("equal the definition on all feasible arrays to length 8", () => {
    expectSame(tables(8), answers, slowAnswers);
  });

  it("equal the definition on seeded quasiperiodic and indeterminate strings", () => {
    expectSame(sample(repetitive(120), 400), answers, slowAnswersOf);
    expectSame(sample(blurred(80), 300), answers, slowAnswersOf);
  });

  it("are the same by the regular and the rooted method, on long strings", () => {
    const long = sample(repetitive(2000), 3000).map(lib.prefixTable);
    expectSame(long, regularCoverArray, (pi) => rootedCoverArray(pi, "longest"));
  });

  it("take at most three steps a letter on a regular string", () => {
    for (const x of [lib.unary(4000), lib.fibonacci(4000), pcrWorstCase(500)]) {
      let steps = 0;
      regularCoverArray(lib.prefixTable(x), (total) => (steps = total));
      expect(steps).toBeGreaterThanOrEqual(x.length - 1);
      expect(steps).toBeLessThanOrEqual(3 * x.length);
    }
  });

  it("are missing from as many binary strings as OEIS A216215 says", () => {
    const counts = oracle
      .upTo(10)
      .map((n) => [...stringsOfLength(n)].filter((x) => lib.covers(x).length === 0).length);
    expect(counts).toEqual([2, 2, 6, 12, 28, 54, 118, 230, 490, 968]);
  });

  it("leave the caller's table as it was", () => {
    const pi = lib.prefixTable("abaababa");
    answers(pi);
    expect(pi).toEqual(lib.prefixTable("abaababa"));
  });
});

it("occurrences are the places where the prefix matches", () => {
  expect(lib.occurrences("abababaaba", 3)).toEqual([0, 2, 4, 7]);
  expect(lib.occurrences([3, 2, 0], 2)).toEqual([0, 1]);
  expect(lib.occurrences("", 1)).toEqual([]);
  expect(() => lib.occurrences("ab", -1)).toThrow(lib.InputError);
});

describe("sliding covers", () => {
  const longer = [...sample(blurred(50), 200), ...sample(blurred(200), 25)];

  it("equal the definition on all short words and on seeded longer ones", () => {
    expectSame([...strings(10), ...words(6), ...longer], lib.slidingCovers, (x) =>
      oracle.slidingCovers(oracle.setsOf(x)),
    );
  });

  it("each come with a chain that meets the definition, and other lengths with none", () => {
    const isChain = (x, k, chain) =>
      chain !== null &&
      ((chain[0] === 0 &&
        chain.at(-1) === x.length - k &&
        chain
          .slice(1)
          .every(
            (q, i) => q > chain[i] && q - chain[i] <= k && oracle.windowsMatch(x, chain[i], q, k),
          )) ||
        expect.unreachable(`not a chain: ${chain}`));
    const lengthsWithChain = (word) =>
      oracle
        .upTo(word.length + 1)
        .filter((k) => isChain(oracle.setsOf(word), k, lib.slidingChain(word, k)));
    expectSame([...words(5), ...longer], lengthsWithChain, lib.slidingCovers);
  });

  it("are found in a word too long to tabulate", () => {
    // Neighbouring blocks share a letter, but the last shares none with the first.
    const rest = lib.randomString(1399, { alphabet: "wxyz" });
    const word = lib.parse(`a${rest}{a,b}${rest}b${rest}`);
    expect(lib.covers(word)).toEqual([2800]);
    expect(lib.slidingCovers(word)).toEqual([1400, 2800]);
    expect(lib.slidingChain(word, 3)).toBeNull();
  });

  it.each([
    ["{a,b}c{a,c}{a,c}ca", [3, 4], [2, 3, 4]],
    ["{a,b}c{a,c}{a,c}ac", [2, 4], [2, 4]],
    ["a{a,b}b", [2], [1, 2]],
    ["{a,b}ba", [1], []],
    ["b{a,b}aba", [2], [2]],
    ["{b,c}{a,c}aba", [2], []],
  ])("of %s differ from the rooted ones as known", (text, rooted, sliding) => {
    expect([lib.covers(lib.parse(text)), lib.slidingCovers(lib.parse(text))]).toEqual([
      rooted,
      sliding,
    ]);
  });

  it("are refused for a table, which does not determine them", () => {
    expect(() => lib.slidingCovers([3, 2, 0])).toThrow(lib.InputError);
  });
});
