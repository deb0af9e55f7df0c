import { expect, test } from "vitest";
import { looksLikeTable, typedBorderArray, typedTable } from "../../src/tables/typed.js";

test.each([
  "5 0 3 0 1",
  "array([5, 0, 3, 0, 1])",
  "array([5, 0, 3,\n       0, 1], dtype=int32)",
  "np.array([[5., 0., 3., 0., 1.]])",
  "[np.int64(5), np.int64(0), np.int64(3), np.int64(0), np.int64(1)]",
  "[5 0 3 0 1]",
  "{5,0,3,0,1}",
  "Int32Array(5) [ 5, 0, 3, 0, 1 ]",
  "[1] 5 0 3 0 1",
  " [1] 5 0 3\n [4] 0 1\n",
  "z <- c(5L, 0L, 3L, 0L, 1L)",
  "pi = [5, 0, 3, 0, 1];",
  "5 & 0 & 3 & 0 & 1 \\\\",
  "$\\pi[i]$ & $5$ & 0 & 3 & 0 & 1 \\\\ \\hline",
  "| π | 5 | 0 | 3 | 0 | 1 |",
  "pi\t5\t0\t3\t0\t1\r\n",
  "\ufeff5，0，3，0，1",
])("%j is the table 5 0 3 0 1", (text) => {
  expect(typedTable(text)).toEqual({ values: Int32Array.of(5, 0, 3, 0, 1), notes: [] });
  expect(looksLikeTable(text)).toBe(true);
});

test("a first entry of 0 stands for the length", () => {
  const { values, notes } = typedTable("0 0 3 0 1");
  expect([...values]).toEqual([5, 0, 3, 0, 1]);
  expect(notes).toEqual([expect.stringMatching(/first entry, 0, was read as the length, 5/)]);
});

test.each([
  ["12 3", /entry 1 is 12, but must be 2/],
  ["0 0 4 0 1", /entry 3 is 4/],
  ["array([900, 0, 3, ..., 0, 1])", /Entry 4 .* shortened/],
  ["[5, 0, 3", /one pair of brackets/],
  ["3 & & 1", /Entry 2 is empty/],
  ["3 1.5 1", /Entry 2 is "1.5"/],
])("%j is meant as a table, and its fault is named", (text, message) => {
  expect(looksLikeTable(text)).toBe(true);
  expect(() => typedTable(text)).toThrow(message);
});

test("the offset of a fault points into the text as typed", () => {
  const text = "pi = array([3, x, 1])";
  expect(() => typedTable(text)).toThrow(expect.objectContaining({ offset: text.indexOf("x") }));
});

test.each([
  "",
  "0110100",
  "abab",
  "{0,1}01",
  "{0,1}",
  "[01]",
  "[01][01]",
  "0110 1001",
  "1010 1010",
  "1 acgt",
  "3.14159",
  "a:1",
  "- -",
])("%j is a word", (text) => expect(looksLikeTable(text)).toBe(false));

test.each([
  ["0 0 1 2", [0, 0, 1, 2], /^$/],
  ["-1 0 0 1 2", [0, 0, 1, 2], /leading −1.*dropped\.$/],
  ["[−1, −1, 0, 1]", [0, 0, 1, 2], /1 was added/],
  ["-1 0 1 2", [0, 1, 2], /dropped.*add 1 to each instead/],
])("%j is the border array %j", (text, beta, note) => {
  const { values, notes } = typedBorderArray(text);
  expect(values).toEqual(beta);
  expect(notes.join(" ")).toMatch(note);
});

test("a border array that no string has is refused", () => {
  expect(() => typedBorderArray("-1 0 2")).toThrow(/Not the border array/);
});
