import { expect, test } from "vitest";
import { D, expectD, notesOf, read } from "../reading.js";

test("lines of DNA are joined, with a note unless a program wrapped them", async () => {
  await expectD("TTAGG\nGTT\nNGGG\n", /lines were joined.*record per line/);
  expect(await notesOf(`${D.repeat(5)}\n${D.repeat(5)}\n${D}\n`)).not.toMatch(/joined/);
});

test("lines with ends of their own are a record each", async () => {
  expect(await read("5'-ACGTAC-3'\n5'-TTGG-3'")).toEqual([
    ["Line 1", "ACGTAC"],
    ["Line 2", "TTGG"],
  ]);
});
