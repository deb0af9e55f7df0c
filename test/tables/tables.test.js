import { describe, expect, it } from "vitest";
import * as lib from "../../src/index.js";
import { tandemRepeat } from "../../src/text/families.js";
import {
  blurred,
  expectSame,
  json,
  repetitive,
  sample,
  strings,
  stringsOfLength,
  tables,
  tablesOfLength,
  words,
} from "../inputs.js";
import * as oracle from "../oracles.js";

const slowTable = (x) => oracle.prefixTable(oracle.setsOf(x));

describe("prefixTable", () => {
  it("equals the definition on all binary strings to length 16", () => {
    expectSame(strings(16), lib.prefixTable, slowTable);
  });

  it("equals the definition on all short words, and on long repetitive ones", () => {
    expectSame(words(6), lib.prefixTable, slowTable);
    expectSame(sample(repetitive(400), 200), lib.prefixTable, slowTable);
    expectSame(sample(blurred(400), 400), lib.prefixTable, slowTable);
  });

  it("equals the definition on runs of N and on tandem repeats", () => {
    const dna = (n, seed) => lib.format(lib.randomIupac(n, { seed, ambiguity: 0.05 }));
    const runs = oracle
      .upTo(70)
      .map(
        (k) =>
          `${"N".repeat(2 * k)}${dna(40, k)}${"N".repeat(130 - k)}${dna(k, 0)}${"N".repeat(k)}`,
      );
    expectSame(
      runs.map((text) => lib.parse(text, { notation: "iupac" })),
      lib.prefixTable,
      slowTable,
    );
    expectSame(
      oracle.upTo(20).map((unit) => tandemRepeat(500, { unit, ambiguity: 0.05 })),
      lib.prefixTable,
      slowTable,
    );
  });

  it("equals the definition where long matches end at a stray letter", () => {
    const long = oracle.upTo(12).map((unit) => {
      const letters = [...lib.format(tandemRepeat(1500 + unit, { unit, seed: unit }))];
      letters.fill("N", 700, 700 + 20 * unit);
      letters[1000 + 37 * unit] = "ACGT"[unit % 4];
      return lib.parse(letters.join(""), { notation: "iupac" });
    });
    expectSame(long, lib.prefixTable, slowTable);
  });

  it("reads a string by code points, and an array as letters", () => {
    expectSame(strings(6, ["a", "é", "😀", "\ud800"]), lib.prefixTable, slowTable);
    expect([...lib.prefixTable("a*a*")]).toEqual([4, 0, 2, 0]);
    expect([...lib.prefixTable([-1, 2 ** 32 - 1, -1, 2 ** 40])]).toEqual([4, 0, 1, 0]);
    expect([...lib.prefixTable(Uint8Array.of(9, 1, 2, 1, 2, 1, 2).subarray(1))]).toEqual([
      6, 0, 4, 0, 2, 0,
    ]);
    expect(() => lib.prefixTable([1, 0.5])).toThrow(/Entry 2/);
    expect(() => lib.prefixTable(null)).toThrow(lib.InputError);
  });
});

describe("borders", () => {
  it("equal the definition on all feasible arrays to length 8", () => {
    expectSame(
      tables(8),
      (pi) => [lib.borders(pi), lib.borderLists(pi), lib.borderArray(pi)],
      (pi) => {
        const lists = oracle.perPrefix(pi, (m) => oracle.borders(pi, m));
        return [oracle.borders(pi), lists, lists.map((list) => list.at(-1) ?? 0)];
      },
    );
  });

  it("are missing from as many binary strings as OEIS A003000 says", () => {
    const counts = oracle
      .upTo(10)
      .map((n) => [...stringsOfLength(n)].filter((x) => lib.borders(x).length === 0).length);
    expect(counts).toEqual([2, 2, 4, 6, 12, 20, 40, 74, 148, 284]);
  });

  it("are not listed past the limit", () => {
    expect(() => lib.borderLists(lib.unary(20_000))).toThrow(/limit of 50,000,000/);
  });
});

describe("borderToPrefix", () => {
  it("inverts borderArray on regular strings", () => {
    expectSame(
      [...strings(8, "abc"), ...sample(repetitive(200), 100)],
      (x) => lib.borderToPrefix(lib.borderArray(x)),
      slowTable,
    );
  });

  it("accepts exactly the border arrays of regular strings", () => {
    const real = new Set([...stringsOfLength(5, "abcd")].map((x) => lib.borderArray(x).join("")));
    const accepts = (digits) => {
      try {
        return lib.borderToPrefix([...digits].map(Number)).length === 5;
      } catch (error) {
        return error instanceof lib.InputError ? false : error;
      }
    };
    expectSame(stringsOfLength(5, "01234"), accepts, (digits) => real.has(digits));
  });

  it("names the impossible entry and what could stand there", () => {
    expect(() => lib.borderToPrefix([0, 1, 1])).toThrow(/entry 3 is 1, .* only 0 or 2/);
    expect(() => lib.borderToPrefix([1])).toThrow(/entry 1 is 1, .* only 0/);
    expect(() => lib.borderToPrefix([0, -1])).toThrow(/entry 2/);
  });
});

describe("feasibility and regularity", () => {
  it.each([[[2]], [[3, 3, 0]], [[2, -1]], [[2, 0.5]], [[2, NaN]], [[2, "1"]]])(
    "%j is neither",
    (array) => {
      expect([lib.isFeasible(array), lib.isRegular(array)]).toEqual([false, false]);
      expect(() => lib.covers(array)).toThrow(lib.InputError);
    },
  );

  it("an infeasible table gets its entry and the allowed range", () => {
    expect(() => lib.inferWord([4, 0, 3, 0])).toThrow(
      /entry 3 is 3, but must be a whole number from 0 to 2/,
    );
  });

  it("regular tables are as many as OEIS A022543 says", () => {
    const counts = oracle.upTo(9).map((n) => [...tablesOfLength(n)].filter(lib.isRegular).length);
    expect(counts).toEqual([1, 2, 4, 9, 20, 47, 110, 263, 630]);
  });
});

describe("inferWord", () => {
  it("gives a word with the table, for all feasible arrays to length 8 and for long ones", () => {
    const long = oracle.upTo(10).map((seed) => lib.randomFeasible(200, { seed }));
    expectSame(
      [...tables(8), ...long],
      (pi) => slowTable(lib.inferWord(pi)),
      (pi) => pi,
    );
  });

  it("gives the least string of a regular table", () => {
    const least = new Map();
    for (const x of strings(8, "abcd")) {
      const key = json(lib.prefixTable(x));
      if (!least.has(key)) least.set(key, x);
    }
    expectSame(
      least.keys(),
      (key) => lib.format(lib.inferWord(JSON.parse(key))),
      (key) => least.get(key),
    );
  });

  it("refuses an irregular table past the limit", () => {
    expect(() => lib.inferWord(lib.randomFeasible(50_000))).toThrow(/limit of 50,000,000/);
  });
});
