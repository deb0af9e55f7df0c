// Links that open a stepper at a chosen step.
import { faultyStep } from "../paper/faults.js";
import { type Algorithm, type Frame, pcindTrace, pcrTrace, type Trace } from "../paper/trace.js";
import type { Variant } from "../paper/variant.js";
import { format } from "../text/format.js";
import { isWord, type Word } from "../text/word.js";
import { fragment } from "./link.js";

type Input = string | Word | Int32Array | number[];

function link(
  algorithm: Algorithm,
  variant: Variant,
  input: Input,
  pick: (trace: Trace) => number,
): string {
  const trace = (algorithm === "pcr" ? pcrTrace : pcindTrace)(input, { variant });
  const typed =
    typeof input === "string" || isWord(input)
      ? { text: format(input, { notation: "sets" }), notation: "sets" }
      : { text: input.join(" "), notation: "table" };
  const step = String(Math.max(pick(trace), 0) + 1);
  return `./${algorithm}.html${fragment({ stepper: { ...typed, algorithm, variant, step } }, "step-by-step")}`;
}

/** The step at which the published algorithm goes wrong, or its last step if it does not. */
export function faultLink(algorithm: Algorithm, input: Input): string {
  return link(
    algorithm,
    "published",
    input,
    (trace) => faultyStep(trace) ?? trace.frames.length - 1,
  );
}

/** The first step that meets a test. */
export function stepLink(
  algorithm: Algorithm,
  variant: Variant,
  input: Input,
  test: (frame: Frame) => boolean,
): string {
  return link(algorithm, variant, input, ({ frames }) => frames.findIndex(test));
}
