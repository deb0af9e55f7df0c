// Every function that the reference calls linear, on a tenth of the letters and on all of them.
import { type Call, GENERATORS, LINEAR_CALLS } from "./calls.js";
import { timeOf } from "./fresh-process.js";
import { FAMILIES, type Input, LETTERS } from "./inputs.js";
import { atMost, type Results, type Scaling } from "./measure.js";

export function growth(call: Call, input: Input): number {
  const time = (letters: number): number => timeOf(call, input, letters, { rounds: 7, warmUps: 1 });
  return time(LETTERS) / time(LETTERS / 10);
}

export function measureScaling(): Results {
  const scaling: Scaling[] = [
    // A generator takes only the length of its input.
    ...GENERATORS.map((name) => ({ name, ratios: { itself: growth(name, "unary") } })),
    ...LINEAR_CALLS.map((name) => ({
      name,
      ratios: Object.fromEntries(FAMILIES.map((family) => [family, growth(name, family)])),
    })),
  ];
  const steepest = Math.max(...scaling.flatMap(({ ratios }) => Object.values(ratios)));
  return {
    targets: [
      atMost("ten times the letters, steepest linear function", 15, steepest, "× the time"),
    ],
    scaling,
  };
}
