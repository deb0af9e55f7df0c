import { range } from "d3-array";
import { type Distribution, measurePcind } from "../../paper/experiment.js";
import { searchPcrFaults } from "../../paper/faults.js";
import { grouped } from "../../text/input-error.js";
import { load } from "../../workbench/load.js";
import {
  describePrefix,
  draw,
  findSeed,
  findSliding,
  open,
  tabulate,
  writeArrays,
} from "../../workbench/work.js";
import type { Report } from "./protocol.js";

function searchFaults({ upTo }: { upTo: number }, report: Report): void {
  for (const n of range(1, upTo + 1)) {
    report({ label: `Length ${n} is done.`, share: 2 ** (n - upTo), searched: searchPcrFaults(n) });
  }
}

export interface ExperimentRequest {
  distribution: Distribution;
  seed: number;
  runs: number;
  upTo: number;
}

function runExperiment({ upTo, ...options }: ExperimentRequest, report: Report): void {
  const POINTS = 40;
  for (const point of range(1, POINTS + 1)) {
    const n = Math.ceil((upTo * point) / POINTS);
    report({
      label: `n = ${grouped(n)}`,
      share: (point / POINTS) ** 2,
      measured: measurePcind(n, options),
    });
  }
}

/** All that a worker can be asked to do. */
export const TASKS = {
  searchFaults,
  runExperiment,
  load,
  open,
  draw,
  writeArrays,
  describePrefix,
  tabulate,
  findSliding,
  findSeed,
};
