// The paper's experiment: how often does PCInd's inner loop run on a random table?
import { borders } from "../tables/borders.js";
import { prefixTable } from "../tables/prefix-table.js";
import { randomFeasible, randomIupac, randomString, unary } from "../text/families.js";
import { checkChoice, checkInteger } from "../text/input-error.js";
import { runPcind } from "./pcind.js";

export const DISTRIBUTIONS = {
  uniform: {
    label: "uniform feasible arrays",
    draw: (n: number, seed: number): Int32Array => randomFeasible(n, { seed }),
  },
  iupac: {
    label: "random IUPAC strings",
    draw: (n: number, seed: number): Int32Array => prefixTable(randomIupac(n, { seed })),
  },
  binary: {
    label: "random binary strings",
    draw: (n: number, seed: number): Int32Array => prefixTable(randomString(n, { seed })),
  },
  worst: { label: "aⁿ, the worst case", draw: (n: number): Int32Array => prefixTable(unary(n)) },
};

export type Distribution = keyof typeof DISTRIBUTIONS;

const PAPER_RUNS = 100;
const MAX_EXPERIMENT_SEED = 999_999;

export interface Measurement {
  distribution: Distribution;
  n: number;
  /** Means over the runs. */
  steps: number;
  borders: number;
}

export interface MeasureOptions {
  distribution?: Distribution;
  runs?: number;
  seed?: number;
}

/** The mean work of the repaired PCInd on tables of n entries. */
export function measurePcind(
  n: number,
  { distribution = "uniform", runs = PAPER_RUNS, seed = 1 }: MeasureOptions = {},
): Measurement {
  checkChoice("distribution", distribution, Object.keys(DISTRIBUTIONS));
  checkInteger("size", n, 0, 999_999);
  checkInteger("number of runs", runs, 1, 1000);
  checkInteger("seed", seed, 0, MAX_EXPERIMENT_SEED);
  const count = distribution === "worst" ? 1 : runs;
  let steps = 0;
  let borderCount = 0;
  for (let run = 0; run < count; run++) {
    // Each table has a seed of its own, so any row can be recomputed alone.
    const table = DISTRIBUTIONS[distribution].draw(n, seed * 1e9 + n * 1e3 + run);
    steps += runPcind(table, "repaired").steps;
    borderCount += borders(table).length;
  }
  return { distribution, n, steps: steps / count, borders: borderCount / count };
}
