// Every function that the reference calls linear, on a tenth of the letters and on all of them.
import * as lib from "../../src/index.js";
import * as paper from "../../src/paper/index.js";
import { FAMILIES, LETTERS, sideBySide } from "./measure.js";

export interface Scaling {
  name: string;
  /** By family. */
  ratios: Record<string, number>;
}

/** Each prepares its argument from a string, and returns the call to time. */
const onString = (f: (x: string) => unknown) => (x: string) => () => f(x);
const on =
  <T>(prepare: (x: string) => T, f: (argument: T) => unknown) =>
  (x: string): (() => unknown) => {
    const argument = prepare(x);
    return () => f(argument);
  };

const CALLS: Record<string, (x: string) => () => unknown> = {
  parse: onString(lib.parse),
  format: on(lib.parse, lib.format),
  readSequences: on((x) => `>s\n${x}`, lib.readSequences),
  prefixTable: onString(lib.prefixTable),
  borderArray: onString(lib.borderArray),
  borderToPrefix: on(lib.borderArray, lib.borderToPrefix),
  borders: onString(lib.borders),
  isFeasible: on(lib.prefixTable, lib.isFeasible),
  isRegular: on(lib.prefixTable, lib.isRegular),
  inferWord: on(lib.prefixTable, lib.inferWord),
  covers: onString(lib.covers),
  occurrences: onString((x) => lib.occurrences(x, 2)),
  coverArray: onString(lib.coverArray),
  shortestCoverArray: onString(lib.shortestCoverArray),
  slidingCovers: onString(lib.slidingCovers),
  rangeChain: onString((x) => paper.rangeChain(x, 2)),
  ancestors: onString((x) => paper.ancestors(x, x.length)),
  // Last, because collecting its millions of objects leaves free memory that favours a small input.
  ranges: onString(paper.ranges),
};

const GENERATORS = [
  lib.fibonacci,
  lib.tribonacci,
  lib.thueMorse,
  lib.periodDoubling,
  lib.randomString,
  lib.quasiperiodic,
  lib.randomIupac,
  lib.randomFeasible,
];

async function ratio(small: () => unknown, large: () => unknown): Promise<number> {
  const [smallTime, largeTime] = await sideBySide([small, large], 7, 1);
  return largeTime / smallTime;
}

export async function* scalings(): AsyncGenerator<Scaling> {
  const inputs = Object.entries(FAMILIES).map(([family, make]) => ({
    family,
    small: make(LETTERS / 10),
    large: make(LETTERS),
  }));
  for (const make of GENERATORS) {
    yield {
      name: make.name,
      ratios: {
        itself: await ratio(
          () => make(LETTERS / 10),
          () => make(LETTERS),
        ),
      },
    };
  }
  for (const [name, call] of Object.entries(CALLS)) {
    const ratios: Scaling["ratios"] = {};
    for (const { family, small, large } of inputs)
      ratios[family] = await ratio(call(small), call(large));
    yield { name, ratios };
  }
}
