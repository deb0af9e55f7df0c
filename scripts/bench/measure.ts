import { setTimeout } from "node:timers/promises";
import { median } from "d3-array";
import { fibonacci, randomString, unary } from "../../src/index.js";
import { pcrWorstCase } from "../../src/paper/growth.js";

export const LETTERS = 5_000_000;

export const FAMILIES: Record<string, (n: number) => string> = {
  "random DNA": (n) => randomString(n, { alphabet: "ACGT" }),
  Fibonacci: fibonacci,
  unary,
  "(ba)ᵏb(ba)³ᵏ": (n) => pcrWorstCase(n / 8),
};

export interface Target {
  what: string;
  target: string;
  measured: string;
  met: boolean;
}

export interface Timing {
  what: string;
  ms: number;
}

/** The median time of each task, in milliseconds. They take turns, so that drift touches all alike. */
export async function sideBySide(
  tasks: (() => unknown)[],
  rounds = 9,
  warmUps = 2,
): Promise<number[]> {
  const times = tasks.map((): number[] => []);
  for (let round = 0; round < warmUps + rounds; round++) {
    for (const [i, task] of tasks.entries()) {
      // Memory is given back on another thread, and no task should pay for the garbage of the one before.
      globalThis.gc!();
      await setTimeout(30);
      const start = performance.now();
      await task();
      if (round >= warmUps) times[i].push(performance.now() - start);
    }
  }
  return times.map((list) => median(list)!);
}

const ms = (time: number): string => `${Number(time.toPrecision(3))} ms`;

export function asFast(what: string, factor: number, [ours, theirs]: number[]): Target {
  const measured = `${(theirs / ours).toFixed(1)}× (${ms(ours)} against ${ms(theirs)})`;
  return { what, target: `at least ${factor}× as fast`, measured, met: theirs / ours >= factor };
}

export function atMost(what: string, limit: number, value: number, unit: string): Target {
  return {
    what,
    target: `at most ${limit}${unit}`,
    measured: `${value.toFixed(1)}${unit}`,
    met: value <= limit,
  };
}
