import { describe, expect, it } from "vitest";
import { canonicalMotif } from "../../src/repeats/canonical-motif.js";
import { expectSame, strings } from "../inputs.js";

const rotations = (text) => [text, ...[...text].map((_, i) => text.slice(i) + text.slice(0, i))];
const otherStrand = (text) =>
  [...text].reduce((strand, base) => "TGCA"["ACGT".indexOf(base)] + strand, "");

describe("the canonical motif", () => {
  it("of DNA is the least rotation of either strand", () => {
    expect(canonicalMotif("TTAGGG")).toBe("AACCCT");
    expectSame(
      strings(6, "ACGT"),
      canonicalMotif,
      (x) => [...rotations(x), ...rotations(otherStrand(x))].sort()[0],
    );
  });

  it("of other text is its least rotation", () => {
    expectSame(
      [...strings(12), ...strings(7, "abc")],
      canonicalMotif,
      (x) => rotations(x).sort()[0],
    );
    expect(canonicalMotif("🙃🙂é")).toBe("é🙃🙂");
  });

  it("follows the caller's word on what is DNA", () => {
    expect(canonicalMotif("TG", false)).toBe("GT");
    expect(canonicalMotif("ttu", true)).toBe("AAA");
  });
});
