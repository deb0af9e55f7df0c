import { expect, test } from "vitest";
import { D, expectD, read, refusal } from "../reading.js";

test("FASTQ gives its reads, with a note", () =>
  expectD(`@r\n${D}\n+\n${"I".repeat(12)}\n`, /qualities/));

test("reads may be wrapped or empty, and qualities may look like anything", async () => {
  expect(await read("@a 1\nAC\nGT\n+a 1\n@I\n+I\n@b\n\n+\n\n@c\nRY\n+\n>I")).toEqual([
    ["a 1", "ACGT"],
    ["b", ""],
    ["c", "RY"],
  ]);
});

test.each([
  ["@b\nACGT\n+\nII", /record 2 \("@b"\) is cut short/],
  ["@b\nACGT\n", /record 2 .* is cut short/],
  ["@b\nACGT\n@c\nACGT\n+\nIIII", /lacks its "\+" line/],
  ["@b\nACGT\n+\nIIIII", /one quality for each of its 4 letters/],
  ["ACGT\n+\nIIII", /does not start with "@"/],
])("the damaged read %j is named", async (second, message) => {
  expect(await refusal(`@a\nAC\n+\nII\n${second}`)).toMatch(message);
});
