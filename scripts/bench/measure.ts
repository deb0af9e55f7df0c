// What the benchmark reports.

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

export interface Scaling {
  name: string;
  /** By family. */
  ratios: Record<string, number>;
}

/** What one section measured. */
export interface Results {
  targets?: Target[];
  timings?: Timing[];
  scaling?: Scaling[];
  browser?: string;
}

const ms = (time: number): string => `${Number(time.toPrecision(3))} ms`;

export function asFast(what: string, factor: number, ours: number, theirs: number): Target {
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

export function noSlower(what: string, factor: number, hard: number, easy: number): Target {
  const target = atMost(what, factor, hard / easy, "× the time");
  return { ...target, measured: `${(hard / easy).toFixed(1)}× (${ms(hard)} against ${ms(easy)})` };
}
