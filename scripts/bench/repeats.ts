// Runs and covered regions of 24 letters or more, against the peer's prefix table of the same text.
import { MAX_LETTERS } from "../../src/text/limits.js";
import { peakMemoryOf, timeOf } from "./fresh-process.js";
import { type Input, LETTERS, LONG_REPEATS } from "./inputs.js";
import { atMost, noSlower, type Results, type Target } from "./measure.js";
import { growth } from "./scaling.js";

const FINDERS = ["runs", "coveredRegions"] as const;

function againstPeer(what: string, factor: number, input: Input, letters: number): Target[] {
  const peer = timeOf("peer", input, letters);
  return FINDERS.map((call) =>
    noSlower(
      `${call} against the peer's table: ${what}`,
      factor,
      timeOf(call, input, letters),
      peer,
    ),
  );
}

export function measureRepeats(): Results {
  const targets = [
    ...againstPeer("5 million letters of random DNA", 7, "random DNA", LETTERS),
    ...LONG_REPEATS.flatMap((input) =>
      againstPeer(`a million letters of ${input}`, 150, input, 1_000_000),
    ),
    ...FINDERS.map((call) =>
      atMost(`${call} on ten times the random DNA`, 15, growth(call, "random DNA"), "× the time"),
    ),
    ...FINDERS.map((call) =>
      atMost(
        `peak extra memory of ${call}: 64 million letters of random DNA`,
        16,
        peakMemoryOf(call, "random DNA", MAX_LETTERS),
        " bytes a letter",
      ),
    ),
  ];
  return { targets };
}
