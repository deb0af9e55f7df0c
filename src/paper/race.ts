// Algorithms on one input, under one clock: each tick runs one step of a stepper's listing.
import type { Source } from "../tables/source.js";
import { tableOf } from "../tables/source.js";
import { runLinear } from "./linear.js";
import { runPcind } from "./pcind.js";
import { regularTableOf, runPcr } from "./pcr.js";
import { runUnlink } from "./unlink.js";

export interface Runner {
  name: string;
  steps: number;
}

function timed(name: string, run: (tick: () => void) => unknown): Runner {
  let steps = 0;
  run(() => steps++);
  return { name, steps };
}

/** The last runner of each race is the library's method. */
export const RACES = {
  coverArray(source: Source): Runner[] {
    const pi = regularTableOf(source, "This race");
    return [
      timed("PCR, repaired", (tick) => runPcr(pi, "repaired", tick)),
      timed("PCR, as printed", (tick) => runPcr(pi, "published", tick)),
      timed("The linear method", (tick) => runLinear(pi, tick)),
    ];
  },
  covers(source: Source): Runner[] {
    const pi = tableOf(source);
    return [
      timed("PCInd", (tick) => runPcind(pi, "repaired", tick)),
      timed("Unlinking", (tick) => runUnlink(pi, tick)),
    ];
  },
};
