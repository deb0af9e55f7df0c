import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { fibonacci, randomString } from "../../src/index.js";
import { expectText, press } from "../browser.js";
import { downloaded, exported, open, SITE, upload } from "./site.js";

const answer = (page) => expectText(page.locator(".sc-answer"));
const alert = (page) => expectText(page.getByRole("alert"));
const RECORDS = ">=1+1\nACGACG\n><script>alert(1)</script>\nNNACACACTN\n>empty\n";

test("a gzipped file of records gives a sortable table, from which a record is chosen and cut", async () => {
  const page = await open("workbench.html");
  await upload(page, gzipSync(RECORDS));
  await answer(page).toContain("a cover of length 3 (ACG)");
  await press(page, "Letters");
  await expectText(page.locator(".sc-records td:first-child")).toBe("2\n1\n3");
  expect(String(await downloaded(page.locator("main"), "Records as CSV"))).toContain(
    "\n1,'=1+1,6,3,3,6,3\n",
  );

  await press(page, "<script>alert(1)</script>");
  await expectText(page.locator(".sc-notes")).toContain("matches anything");
  await page.getByLabel("Trim N").check();
  await expectText(page.locator(".sc-notes")).toContain("Trimmed 2 N at the start");
  await page.getByLabel("to", { exact: true }).fill("8");
  await page.getByLabel("Reverse complement").check();
  await answer(page).toContain("lengths 2 and 4 (the shortest is GT).");

  await page.waitForURL(/w.reverse=1/);
  await answer(await open(page.url().slice(SITE.length))).toContain("the shortest is GT");
});

test("a dropped file is read", async () => {
  const page = await open("workbench.html");
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([">s\nACAC"], "dropped"));
    document
      .querySelector("h1")
      .dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  });
  await answer(page).toContain("a cover of length 2 (AC)");
});

test("after an error, the input and the last result are still there", async () => {
  const page = await open("workbench.html");
  const box = page.getByLabel("Text, FASTA or GenBank");
  await box.fill("abcabc");
  await answer(page).toContain("(abc)");
  for (const [content, message] of [
    [gzipSync(RECORDS).subarray(0, 30), /cut short/],
    ["%PDF-1.4", /PDF/],
    [Buffer.concat(Array(20).fill(gzipSync(Buffer.alloc(1e7, "A")))), /64,000,000/],
  ]) {
    await upload(page, content);
    await alert(page).toMatch(message);
    await answer(page).toContain("(abc)");
  }
  expect(await box.inputValue()).toBe("abcabc");
  await press(page, "Find the shortest seed");
  await expectText(page.locator(".sc-results")).toContain("shortest seed has length 3");
});

test("long work can be stopped or overtaken, and its result never arrives", async () => {
  const page = await open("workbench.html");
  await answer(page).toContain("100,000 letters");
  // Any two of these codes match, but they follow no repeat. So its table takes some 10¹¹ steps.
  const endless = `>slow\n${randomString(4_000_000, { alphabet: "BDHV" })}`;
  await page.getByRole("combobox", { name: "Read as" }).selectOption("iupac");
  await upload(page, endless);
  await page.getByText("Computing the prefix table of 4,000,000").waitFor();
  await press(page, "Stop");
  await expectText(page.getByRole("status")).toContain("Stopped.");
  await answer(page).toContain("100,000 letters");

  await upload(page, endless);
  await page.getByRole("button", { name: "Stop" }).waitFor();
  await upload(page, ">quick\nACAC");
  await answer(page).toContain("(AC)");
  await expect.poll(() => page.workers().length).toBe(1);
});

test("the overview zooms down to letters, and any prefix can be picked", async () => {
  const page = await open("workbench.html");
  await upload(page, fibonacci(300_000));
  await answer(page).toContain("300,000 letters");
  const arrays = page.locator(".sc-fold .sc-figure").first();
  await press(arrays, "Zoom out");
  await arrays.getByLabel("Go to").fill("200000");
  await press(arrays, "Letters");
  await expectText(arrays.locator("svg")).toMatch(/Positions 199,9\d\d–200,0\d\d/);
  await arrays.locator(".sc-stage").press("Enter");
  await expectText(page.locator(".sc-results")).toMatch(/The first 199,9\d\d letters have/);
  await page.getByLabel("Prefix length").fill("11");
  await expectText(page.locator(".sc-results")).toContain(
    "first 11 letters have covers of lengths 3 and 6",
  );

  await page.waitForURL(/w.prefix=11/);
  const again = await open(page.url().slice(SITE.length));
  await alert(again).toContain("Choose that file");
  await upload(again, fibonacci(300_000));
  await expectText(again.locator(".sc-results")).toMatch(/Positions 199,9.*first 11 letters/s);
});

test("typeset exports of a long string hold the letters that its figures show", async () => {
  const page = await open("workbench.html");
  await upload(page, `pqpq${"z".repeat(4996)}`);
  await answer(page).toContain("the first 4 letters");
  await page.locator(".sc-fold > summary").click();
  const [arrays, covers] = await page.locator(".sc-fold .sc-figure").all();
  await expectText(covers.locator("svg")).toContain("Length 2 is a cover");
  expect(String(await exported(covers, "Markdown"))).toContain("| x | p | q | p | q |\n");
  const onScreen = await arrays.locator("text", { hasText: /^[pqz]$/ }).count();
  expect(onScreen).toBeGreaterThan(20);
  expect(String(await exported(arrays, "TikZ")).match(/\{[pqz]\};/g)).toHaveLength(onScreen);
});

test("typed sets give sliding covers and seeds, and their JSON opens again", async () => {
  const page = await open("workbench.html");
  await page.getByLabel("Enhanced covers and seeds").check();
  await page.getByLabel("Text, FASTA or GenBank").fill("{a,b}c{a,c}{a,c}ca");
  await answer(page).toContain("rooted covers of lengths 3 and 4");
  await press(page, "Find sliding covers");
  await expectText(page.locator(".sc-results")).toContain("sliding covers of lengths 2, 3 and 4");
  const json = await exported(page.locator(".sc-figure").first(), "JSON");
  expect(Object.keys(JSON.parse(json).arrays)).toContain("shortestSeed");

  const again = await open("workbench.html");
  await upload(again, json);
  await answer(again).toContain("rooted covers of lengths 3 and 4");
  expect(await exported(again.locator(".sc-figure").first(), "JSON")).toEqual(json);
});

test("a table can be pasted from a spreadsheet, and a bad one names its entry", async () => {
  const page = await open("workbench.html");
  await page.getByLabel("Input").selectOption("table");
  await page.locator("textarea:visible").fill("4\t0\t2\t0\r\n");
  await answer(page).toContain("a cover of length 2");
  await page.locator("textarea:visible").fill("[4, 0, 3, 0]");
  await alert(page).toMatch(/entry 3 is 3.*from 0 to 2/);
});

test("solid covers, all seeds and partial covers are found on request, and the link keeps them", async () => {
  const page = await open("workbench.html#v=1&w.kind=text&w.text={a,b}b{a,b}a");
  const results = (of = page) => expectText(of.locator(".sc-results"));
  await press(page, "Find solid covers");
  await results().toMatch(/solid cover of length 3.*matches all along/s);
  await results(await open("workbench.html#v=1&w.kind=text&w.text=a*a&w.found=seeds")).toContain(
    "only for a regular string",
  );

  await page.getByLabel("Text, FASTA or GenBank").fill("bcccacccaccaccb");
  await answer(page).toContain("15 letters");
  await press(page, "Find all seeds");
  await press(page, "Find partial covers");
  await page.getByLabel("Share to cover").fill("70");
  const both = /seeds in all.*holds 70% is ccac, of length 4/s;
  await results().toMatch(both);
  await page.waitForURL(/w.found=seeds-partial.*w.share=70/);
  await results(await open(page.url().slice(SITE.length))).toMatch(both);
});
