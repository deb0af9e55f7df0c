// Seeds and partial covers against the peer's prefix table of the same text, and solid covers on
// the words that are hardest for them.
import { peakMemoryOf, timeOf } from "./fresh-process.js";
import { type Input, SOLID_ASSURED, SOLID_REFUSED } from "./inputs.js";
import { atMost, noSlower, type Results, type Target } from "./measure.js";
import { slowest } from "./timings.js";

const MILLION = 1_000_000;

function againstPeer(input: Input): Target[] {
  const peer = timeOf("peer", input, MILLION);
  return (["seeds", "partialCovers"] as const).flatMap((call) => [
    noSlower(
      `${call} against the peer's table: a million letters, ${input}`,
      100,
      timeOf(call, input, MILLION),
      peer,
    ),
    atMost(
      `peak extra memory of ${call}: a million letters, ${input}`,
      150,
      peakMemoryOf(call, input, MILLION),
      " bytes a letter",
    ),
  ]);
}

export function measureFamily(): Results {
  const timings = [
    slowest(
      "shortestSeed: 1,000,000 letters of random DNA",
      "shortestSeed",
      ["random DNA"],
      MILLION,
    ),
    slowest(
      "solidCovers: the hardest 1,000 letters with 12 holes that we could build",
      "solidCovers of sets",
      SOLID_ASSURED,
      1000,
    ),
    slowest(
      "solidCovers: the slowest refusal that we could build",
      "refusal of solidCovers",
      SOLID_REFUSED,
      20_000,
    ),
  ];
  return { targets: [...againstPeer("random DNA"), ...againstPeer("Fibonacci")], timings };
}
