import { expect, it } from "vitest";
import * as lib from "../../src/index.js";
import { upTo } from "../oracles.js";

it("the morphic words follow their definitions", () => {
  const ones = (i) => i.toString(2).replaceAll("0", "").length;
  const trailingZeros = (i) => /0*$/.exec(i.toString(2))[0].length;
  expect(lib.thueMorse(100)).toBe(
    upTo(100)
      .map((i) => "ab"[ones(i - 1) % 2])
      .join(""),
  );
  expect(lib.periodDoubling(100)).toBe(
    upTo(100)
      .map((i) => "ab"[trailingZeros(i) % 2])
      .join(""),
  );
  expect(lib.fibonacci(89)).toBe(lib.fibonacci(55) + lib.fibonacci(34));
  expect(lib.fibonacci(8)).toBe("abaababa");
  expect(lib.tribonacci(81)).toBe(lib.tribonacci(44) + lib.tribonacci(24) + lib.tribonacci(13));
  expect(lib.tribonacci(7)).toBe("abacaba");
});

const FAMILIES =
  "fibonacci tribonacci thueMorse periodDoubling unary randomString quasiperiodic randomIupac randomFeasible";

it.each(FAMILIES.split(" "))("%s has the size asked for, and refuses a bad one", (name) => {
  for (const n of [0, ...upTo(40), 20_000]) expect(lib[name](n).length).toBe(n);
  for (const n of [-1, 1.5, NaN, "3", 1e9]) expect(() => lib[name](n)).toThrow(lib.InputError);
});

it("a quasiperiodic string has a cover, and a random table is feasible", () => {
  for (const n of upTo(80)) {
    for (const seed of upTo(5)) {
      expect(lib.covers(lib.quasiperiodic(n + 1, { seed }))).not.toEqual([]);
      expect(lib.isFeasible(lib.randomFeasible(n, { seed }))).toBe(true);
    }
  }
});

it("a seed keeps giving the same value, because links depend on it", () => {
  const drawn = (seed) => [
    lib.randomString(16, { seed, alphabet: "ACGT" }),
    lib.quasiperiodic(24, { seed }),
    lib.format(lib.randomIupac(16, { seed })),
    lib.randomFeasible(8, { seed }).join(" "),
  ];
  expect(drawn(7)).toMatchInlineSnapshot(`
    [
      "TGCCTTCCCATGGTTA",
      "abbaabbaabbaabbaabbaabba",
      "GWTYMGNAWAWMTMKA",
      "8 6 4 2 2 3 2 0",
    ]
  `);
  drawn(8).forEach((value, i) => expect(value).not.toBe(drawn(7)[i]));
});
