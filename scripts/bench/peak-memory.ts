// Prints the peak extra bytes per letter of one call, on the text of standard input.
// It needs a process of its own, since a peak never comes down.
import { readFileSync } from "node:fs";
import { type Call, CALLS } from "./calls.js";

const text = readFileSync(0, "latin1");
const call = CALLS[process.argv[2] as Call](text);
globalThis.gc!();
const before = process.memoryUsage.rss();
call();
// Linux passes a parent's peak on to its child in getrusage, but not in /proc.
const peak =
  process.platform === "linux"
    ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))![1])
    : process.resourceUsage().maxRSS;
console.log((peak * 1024 - before) / text.length);
