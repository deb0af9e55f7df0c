// npm run bench: measures everything on the performance page, into data/benchmark.json.
import { writeFileSync } from "node:fs";
import { cpus, totalmem, type } from "node:os";
import { indeterminateTargets, libraryTimings, memoryTarget, peerTargets } from "./library.js";
import { atMost } from "./measure.js";
import { scalings } from "./scaling.js";
import { measureSite } from "./site.js";

const rounded = (_: string, value: unknown): unknown =>
  typeof value === "number" ? Number(value.toPrecision(3)) : value;

async function collect<T>(rows: Iterable<T> | AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const row of rows) {
    console.log(JSON.stringify(row, rounded));
    all.push(row);
  }
  return all;
}

const targets = [...(await collect(peerTargets())), ...(await collect(indeterminateTargets()))];
const scaling = await collect(scalings());
const timings = await collect(libraryTimings());
const site = await measureSite();
const steepest = Math.max(...scaling.flatMap(({ ratios }) => Object.values(ratios)));
targets.push(
  ...(await collect([
    atMost("ten times the letters, steepest linear function", 15, steepest, "× the time"),
    memoryTarget(),
    ...site.targets,
  ])),
);
timings.push(...(await collect([site.timing])));

const machine = `${cpus().length} cores of ${cpus()[0].model.trim()} with ${Math.round(totalmem() / 2 ** 30)} GB, ${type()}, Node ${process.versions.node} and ${site.browser}`;
const date = new Date().toISOString().slice(0, 10);
writeFileSync(
  "data/benchmark.json",
  `${JSON.stringify({ date, machine, targets, scaling, timings }, rounded, 1)}\n`,
);
console.log(
  `Met ${targets.filter(({ met }) => met).length} of ${targets.length} targets. Wrote data/benchmark.json.`,
);
