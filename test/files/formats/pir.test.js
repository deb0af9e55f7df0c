import { expect, test } from "vitest";
import { first, read } from "../reading.js";

test("PIR loses its description and its final star", async () => {
  expect(await read(">P1;a\nA cat\nGAGAG SGAN*\n>DL;b\n\nACGT\nACGN*\n")).toEqual([
    ["a", "GAGAGSGAN"],
    ["b", "ACGTACGN"],
  ]);
  expect((await first(">P1;a\nSilk\nGAGAGSGAN*")).word.notation).toBe("plain");
});

test("FASTA whose name only looks like PIR keeps its first line", async () => {
  expect(await read(">DL;a\nACGT\nACGT\n")).toEqual([["DL;a", "ACGTACGT"]]);
});
