// Prints the median time of one call on one input, in milliseconds. See fresh-process.ts.
import { setTimeout } from "node:timers/promises";
import { median } from "d3-array";
import { type Call, CALLS } from "./calls.js";
import { type Input, INPUTS } from "./inputs.js";

const [name, input, ...numbers] = process.argv.slice(2);
const [letters, rounds, warmUps] = numbers.map(Number);
const call = CALLS[name as Call](INPUTS[input as Input](letters));

const times: number[] = [];
for (let round = 0; round < warmUps + rounds; round++) {
  // Memory is given back on another thread, and no round should pay for the garbage of the one before.
  globalThis.gc!();
  await setTimeout(30);
  const start = performance.now();
  await call();
  times.push(performance.now() - start);
}
console.log(median(times.slice(warmUps)));
