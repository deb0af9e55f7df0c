import { expect, test } from "vitest";
import { fibonacci, parse } from "../../src/index.js";
import { explain, traceTable } from "../../src/notebook/index.js";
import { pcindTrace } from "../../src/paper/index.js";
import { ARRAY_NAMES } from "../../src/report/arrays.js";

const shown = (value) => value[Symbol.for("Jupyter.display")]();

test("explain shows itself without a document, as HTML and as text", () => {
  const result = explain("abaababaaba");
  expect(result.covers).toEqual([3, 6]);
  expect(Object.keys(result.arrays)).toEqual(ARRAY_NAMES);
  expect(shown(result)["text/html"]).toMatch(/covers of lengths 3 and 6.*<svg/s);
  expect(shown(result)["text/plain"]).toMatch(/^π +11 +0 +1 +3 +0 +6 /m);
});

test("explain takes a notation, a word or a table", () => {
  for (const result of [
    explain("ab*b", { notation: "sets" }),
    explain(parse("ab*b")),
    explain([4, 0, 2, 1]),
  ])
    expect(result.covers).toEqual([2]);
});

test("long input gives a bounded summary, which says what it leaves out", () => {
  const { "text/html": html, "text/plain": plain } = shown(explain(fibonacci(300_000)));
  expect(html.length).toBeLessThan(500_000);
  expect(plain.length).toBeLessThan(5000);
  expect(plain).toMatch(/299,970 more positions.*limit of 5,000/s);
});

test("a reader's text stays text", () => {
  const result = explain("<img src=x><img src=x>");
  expect(shown(result)["text/html"]).not.toContain("<img");
  expect(result.querySelector("img")).toBeNull();
});

test("a trace table has a row per step, up to its limit", () => {
  const trace = pcindTrace("ababa");
  expect(traceTable(trace).querySelectorAll("tbody tr")).toHaveLength(trace.frames.length);
  expect(shown(traceTable(trace))["text/plain"]).toContain("L ← {1, 3}");
  expect(shown(traceTable(trace, { limit: 2 }))["text/html"]).toContain(
    `${trace.frames.length - 2} more steps`,
  );
});
