import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { z_algorithm } from "ac-library-js/string";
import * as lib from "../../src/index.js";
import { pcind } from "../../src/paper/index.js";
import { tandemRepeat } from "../../src/text/families.js";
import { grouped } from "../../src/text/input-error.js";
import {
  asFast,
  atMost,
  FAMILIES,
  LETTERS,
  sideBySide,
  type Target,
  type Timing,
} from "./measure.js";

export async function* peerTargets(): AsyncGenerator<Target> {
  for (const [family, make] of Object.entries(FAMILIES)) {
    const x = make(LETTERS);
    const [peer, table, covers] = await sideBySide([
      () => z_algorithm(x),
      () => lib.prefixTable(x),
      () => lib.coverArray(x),
    ]);
    yield asFast(`prefixTable against the peer: ${family}`, 2, [table, peer]);
    yield asFast(`all of coverArray against the peer's table: ${family}`, 1, [covers, peer]);
  }
}

export function memoryTarget(): Target {
  const script = fileURLToPath(new URL("peak-memory.mjs", import.meta.url));
  const peaks = Object.values(FAMILIES).map((make) =>
    Number(execFileSync(process.execPath, ["--expose-gc", script], { input: make(LETTERS) })),
  );
  return atMost(
    "peak extra memory of coverArray, worst family",
    24,
    Math.max(...peaks),
    " bytes a letter",
  );
}

/** The baseline for an IUPAC table: one test of two bit masks per letter. */
function letterByLetter(masks: ArrayLike<number>): Int32Array {
  const n = masks.length;
  const pi = new Int32Array(n);
  for (let i = 0; i < n; i++) {
    let k = 0;
    while (i + k < n && masks[k] & masks[i + k]) k++;
    pi[i] = k;
  }
  return pi;
}

export async function* indeterminateTargets(): AsyncGenerator<Target> {
  const table = lib.prefixTable(lib.unary(20_000));
  yield asFast(
    "covers against repaired PCInd: table of a²⁰⁰⁰⁰",
    100,
    await sideBySide([() => lib.covers(table), () => pcind(table)], 5),
  );

  const dna = FAMILIES["random DNA"](LETTERS);
  const run = "N".repeat(100_000);
  const words = [dna, run + dna + run].map((text) => lib.parse(text, { notation: "iupac" }));
  const [bare, padded] = await sideBySide(words.map((word) => () => lib.prefixTable(word)));
  yield atMost(
    "IUPAC table of the DNA with 100,000 N at each end, against none",
    4,
    padded / bare,
    "× the time",
  );

  const repeat = tandemRepeat(100_000);
  const times = await sideBySide(
    [() => lib.prefixTable(repeat), () => letterByLetter(repeat.codes)],
    5,
  );
  yield asFast(
    "IUPAC table of a 100,000-letter tandem repeat with 1% ambiguity codes, against letter by letter",
    6,
    times,
  );
}

export async function* libraryTimings(): AsyncGenerator<Timing> {
  const time = async (what: string, tasks: (() => unknown)[]): Promise<Timing> => ({
    what,
    ms: Math.max(...(await sideBySide(tasks, 3, 1))),
  });
  const slowestFamily = (task: (x: string) => unknown, n: number): Promise<Timing> =>
    time(
      `${task.name}: ${grouped(n)} letters, slowest family`,
      Object.values(FAMILIES)
        .map((make) => make(n))
        .map((x) => () => task(x)),
    );
  const iupac = lib.randomIupac(1_000_000);
  for (const task of [lib.slidingCovers, lib.enhancedCoverArray, lib.shortestLeftSeedArray]) {
    yield time(`${task.name}: 1,000,000 random IUPAC letters`, [() => task(iupac)]);
  }
  // Holes open the way to many starts, and the clash in the middle makes the search try them all.
  const mazes = [300, 500, 700, 900].map((holes) =>
    lib.parse(
      "*".repeat(holes) + "a".repeat(1000 - holes) + "b".repeat(1000 - holes) + "*".repeat(holes),
    ),
  );
  yield time(
    "slidingCovers: the hardest 2,000 letters that we could build",
    mazes.map((word) => () => lib.slidingCovers(word)),
  );
  yield slowestFamily(lib.enhancedCoverArray, 1_000_000);
  yield slowestFamily(lib.shortestLeftSeedArray, 1_000_000);
  yield slowestFamily(lib.longestLeftSeedArray, 1_000_000);
  yield slowestFamily(lib.shortestSeed, 200_000);
  yield slowestFamily(lib.shortestSeedArray, 2000);
}
