import { expect, test } from "vitest";
import { D, first, notesOf, refusal } from "./reading.js";

test.each([
  ["  1 acgacg\n  7 acg", "iupac", 9],
  ["ACGTNACGT\nACGT\n", "iupac", 13],
  ["banana\n", "plain", 6],
  ["a cat", "plain", 5],
  ["aaaa", "plain", 4],
  ["0110\r\n", "plain", 4],
  ["ab\nab\n", "plain", 5],
  ["", "plain", 0],
])("%j is %s, of length %i", async (text, notation, length) => {
  expect((await first(text)).word).toMatchObject({ notation, length });
});

test.each([
  "GARTAYGARTAC",
  "GGWACWGGWTGAACWGTWTAYCCYCC",
  "GAR TAY GAR TAC",
  "ttaggg ttnggg",
  "TITCIACIAAYCAYAARGAYATTGG",
])("the primer %s is DNA", async (text) => expect((await first(text)).word.notation).toBe("iupac"));

test.each([
  "TACTIC",
  "CAT?",
  "2 3\nabc",
  "attaining",
  "ac*ac",
  "THAT CAT WAS BY A BANK",
  ">p\nGIGAVIKVITTG",
])("%j is not DNA", async (text) => expect((await first(text)).word.notation).toBe("plain"));

test.each(["NNKNNKNNK", "ABAAB", ">p\nMKRSVWDA"])(
  "%j is plain, and the note names IUPAC",
  async (text) => {
    expect((await first(text)).word.notation).toBe("plain");
    expect(await notesOf(text)).toMatch(/all IUPAC codes.*iupac notation/);
  },
);

test.each(["", ">s\n"])("one stray letter in DNA is an error, after %j", async (header) => {
  const text = `${header}${D.repeat(100)}\nACZT`;
  expect(await refusal(text)).toMatch(/"Z" at position 1,203/);
  expect((await first(text, { notation: "plain" })).word.notation).toBe("plain");
});

test.each([
  ["", /is empty/],
  [" \n\n", /no letters/],
  [">s\n", /no letters/],
])("%j says why it has no letters", async (text, note) =>
  expect(await notesOf(text)).toMatch(note),
);
