import { expect, test } from "vitest";
import { parse } from "../../src/index.js";
import { withoutLatexEscapes } from "../../src/text/latex-sets.js";

test.each([
  ["a\\{a,b\\}b", "a{a,b}b"],
  ["$a\\left\\{a,\\,b\\right\\}\\diamond b$", "a{a,b}*b"],
  ["\\mathtt{a\\{a,b\\}}\\lbrace b,c\\rbrace", "a{a,b}{b,c}"],
  ["a{a,b}b", null],
  ["a\\{b", null],
  ["\\{a\\}", null],
  ["a\\*b", null],
])("%s was meant as %s", (text, meant) => expect(withoutLatexEscapes(text)).toBe(meant));

test("parse still takes the escaped braces as letters", () => {
  expect(parse("a\\{a,b\\}b").length).toBe(7);
});
