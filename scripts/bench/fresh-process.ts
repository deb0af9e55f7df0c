// Each figure comes from a process of its own, so that none inherits the heap, the allocator's
// state or the compiled code of another.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Call } from "./calls.js";
import { type Input, INPUTS } from "./inputs.js";

function numberFrom(script: string, args: (string | number)[], input?: string): number {
  const path = fileURLToPath(new URL(script, import.meta.url));
  return Number(
    execFileSync(process.execPath, ["--expose-gc", path, ...args.map(String)], { input }),
  );
}

/** The median over the rounds, in milliseconds. */
export function timeOf(
  call: Call,
  input: Input,
  letters: number,
  { rounds = 9, warmUps = 2 } = {},
): number {
  return numberFrom("time-call.mjs", [call, input, letters, rounds, warmUps]);
}

/** In bytes a letter. The text is made here, since making it would raise the peak there. */
export function peakMemoryOf(call: Call, input: Input, letters: number): number {
  return numberFrom("peak-memory.mjs", [call], INPUTS[input](letters));
}
