// npm run experiment: the paper's experiment at full size, on every core, into data/experiment.csv.
import { fork } from "node:child_process";
import { writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { range } from "d3-array";
import { type Distribution, type Measurement, measurePcind } from "../src/paper/experiment.js";

const OUTPUT = new URL("../data/experiment.csv", import.meta.url);
const SIZES = range(100, 100_001, 100);

/** Each series is measured at n = 100 and at the multiples of its spacing. */
const SPACING: [Distribution, number][] = [
  ["uniform", 100],
  ["iupac", 1000],
  ["worst", 5000],
];

type Task = [n: number, distribution: Distribution];

async function measureAll(): Promise<Measurement[]> {
  const tasks = SIZES.flatMap((n) =>
    SPACING.filter(([, spacing]) => n === 100 || n % spacing === 0).map(([name]): Task => [
      n,
      name,
    ]),
  );
  const total = tasks.length;
  const results: Measurement[] = [];
  const work = (): Promise<void> =>
    new Promise((resolve, reject) => {
      const child = fork(fileURLToPath(import.meta.url), ["--child"]);
      // The largest go first, so that the cores finish together.
      const feed = (): unknown =>
        tasks.length > 0 ? child.send(tasks.pop()!) : child.disconnect();
      child.on("message", (result: Measurement) => {
        if (results.push(result) % 20 === 0) {
          console.log(`${results.length} of ${total} points, ${Math.round(process.uptime())} s`);
        }
        feed();
      });
      child.on("exit", (code) =>
        code === 0 ? resolve() : reject(new Error(`A worker exited with ${code}.`)),
      );
      feed();
    });
  await Promise.all(range(availableParallelism()).map(work));
  return results;
}

function toCsv(results: Measurement[]): string {
  const header = ["n", ...SPACING.flatMap(([name]) => [`${name}_steps`, `${name}_borders`])];
  const rows = SIZES.map((n) => [
    n,
    ...SPACING.flatMap(([name]) => {
      const found = results.find((result) => result.n === n && result.distribution === name);
      return [found?.steps, found?.borders];
    }),
  ]);
  return [header, ...rows].map((row) => `${row.join(",")}\n`).join("");
}

if (process.argv.includes("--child")) {
  process.on("message", ([n, distribution]: Task) =>
    process.send!(measurePcind(n, { distribution })),
  );
} else {
  writeFileSync(OUTPUT, toCsv(await measureAll()));
  console.log(`Wrote data/experiment.csv in ${Math.round(process.uptime())} s.`);
}
