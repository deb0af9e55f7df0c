// Prints the peak extra bytes per letter of one call of coverArray, on the text of standard input.
// It needs a process of its own, since a peak never comes down.
import { readFileSync } from "node:fs";
import { coverArray } from "../../src/index.js";

const text = readFileSync(0, "latin1");
globalThis.gc!();
const before = process.memoryUsage.rss();
const gamma = coverArray(text);
// Linux passes a parent's peak on to its child in getrusage, but not in /proc.
const peak =
  process.platform === "linux"
    ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))![1])
    : process.resourceUsage().maxRSS;
console.log((peak * 1024 - before) / gamma.length);
