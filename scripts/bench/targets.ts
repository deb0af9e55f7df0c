// The sections that hold the library against a peer, a baseline or a limit.
import { peakMemoryOf, timeOf } from "./fresh-process.js";
import { FAMILIES, LETTERS } from "./inputs.js";
import { asFast, atMost, noSlower, type Results } from "./measure.js";

export function measurePeer(): Results {
  const targets = FAMILIES.flatMap((family) => {
    const peer = timeOf("peer", family, LETTERS);
    const table = timeOf("prefixTable", family, LETTERS);
    const covers = timeOf("coverArray", family, LETTERS);
    return [
      asFast(`prefixTable against the peer: ${family}`, 2, table, peer),
      asFast(`all of coverArray against the peer's table: ${family}`, 1, covers, peer),
    ];
  });
  return { targets };
}

export function measureIndeterminate(): Results {
  const slow = { rounds: 5 };
  const targets = [
    asFast(
      "covers against repaired PCInd: table of a²⁰⁰⁰⁰",
      100,
      timeOf("covers of a table", "unary", 20_000, slow),
      timeOf("pcind of a table", "unary", 20_000, slow),
    ),
    noSlower(
      "IUPAC table of the DNA with 100,000 N at each end, against none",
      4,
      timeOf("IUPAC prefixTable", "DNA between 100,000 N", LETTERS),
      timeOf("IUPAC prefixTable", "random DNA", LETTERS),
    ),
    asFast(
      "IUPAC table of a 100,000-letter tandem repeat with 1% ambiguity codes, against letter by letter",
      6,
      timeOf("IUPAC prefixTable", "repeat with codes", 100_000, slow),
      timeOf("IUPAC letter by letter", "repeat with codes", 100_000, slow),
    ),
  ];
  return { targets };
}

export function measureMemory(): Results {
  const peak = Math.max(...FAMILIES.map((family) => peakMemoryOf("coverArray", family, LETTERS)));
  return {
    targets: [atMost("peak extra memory of coverArray, worst family", 24, peak, " bytes a letter")],
  };
}
