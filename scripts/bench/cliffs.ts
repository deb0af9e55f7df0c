// Ordinary DNA that is hard for the indeterminate algorithms, against its easy twin.
// A cost may set in at one size and not at another, so each is tried at three.
import type { Call } from "./calls.js";
import { timeOf } from "./fresh-process.js";
import type { Input } from "./inputs.js";
import { noSlower, type Results } from "./measure.js";

const MILLIONS = [0.5, 3, 5];

const CLIFFS: { what: string; factor: number; call: Call; hard: Input; easy: Input }[] = [
  {
    what: "IUPAC table of DNA with 50,000 N at each end, against none",
    factor: 4,
    call: "IUPAC prefixTable",
    hard: "DNA between 50,000 N",
    easy: "random DNA",
  },
  {
    what: "coverArray of DNA with 50,000 N at each end, against none",
    factor: 10,
    call: "IUPAC coverArray",
    hard: "DNA between 50,000 N",
    easy: "random DNA",
  },
  {
    what: "IUPAC table of a tandem repeat with 1% codes, then other DNA, against no codes",
    factor: 10,
    call: "IUPAC prefixTable",
    hard: "repeat with codes, then DNA",
    easy: "repeat, then DNA",
  },
];

export function measureCliffs(): Results {
  const targets = CLIFFS.flatMap(({ what, factor, call, hard, easy }) =>
    MILLIONS.map((millions) =>
      noSlower(
        `${what}: ${millions} million letters`,
        factor,
        timeOf(call, hard, millions * 1e6),
        timeOf(call, easy, millions * 1e6),
      ),
    ),
  );
  return { targets };
}
