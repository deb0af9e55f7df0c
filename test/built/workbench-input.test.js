import { expect, test } from "vitest";
import { expectText, press, unwatchedPage } from "../browser.js";
import { open, SITE, upload } from "./site.js";

const results = (page) => expectText(page.locator(".sc-results"));
const box = (page) => page.locator(".sc-workbench textarea:visible");
const reading = (page) => page.getByRole("combobox", { name: "Read as" });

test("sets, holes and tables are each read as what they are", async () => {
  const page = await open("workbench.html");
  for (const [text, answer] of [
    ["a[ab]b", "3 letters has a rooted cover of length 2"],
    ["ab*b", /4 letters has a (rooted )?cover of length 2/],
    ["12 3 2 1 1 7 6 1 0 3 0 1", "table of 12 entries"],
    ["LOCUS\u00a0A 4 bp\nORIGIN\n1 acgt\n//", "4 letters has no cover"],
    ["", "The input is empty"],
  ]) {
    await box(page).fill(text);
    await results(page).toMatch(answer);
  }
  await page.getByLabel("Input").selectOption("table");
  await box(page).fill("0 0 3 0 1");
  await results(page).toMatch(/5 entries has a cover of length 3.*Z-function/s);
  await box(page).fill("abab");
  await results(page).toContain("a cover of length 2 (ab)");
});

test.each([
  ["ACGACG\nACG\nTTAGG", "lines were joined", "a record per line", /Line 1.*length 3 \(ACG\)/s],
  ["NNKNNKNNK", "all IUPAC codes", "DNA (IUPAC)", /9 letters has rooted covers/],
  ["a\\{a,b\\}b", "7 letters", "sets in LaTeX", /3 letters has a rooted cover of length 2/],
])("%j offers its other reading, which the link keeps", async (text, before, offer, after) => {
  const page = await open("workbench.html");
  await box(page).fill(text);
  await results(page).toContain(before);
  await press(page, `Read as ${offer}`);
  await results(page).toMatch(after);
  await page.waitForURL(/w.notation=(?!auto)/);
  await results(await open(page.url().slice(SITE.length))).toMatch(after);
});

test("a reading from a link or an offer lasts through an edit, but not beyond its input", async () => {
  const page = await open("workbench.html#v=1&w.kind=text&w.text=NNK&w.notation=iupac");
  await box(page).press("End");
  await box(page).press("A");
  await results(page).toContain("4 letters");
  expect(await reading(page).inputValue()).toBe("iupac");
  await box(page).fill("abaababaaba");
  await results(page).toContain("the shortest is aba");

  await upload(page, "ACGACG\nACG\nTTAGG");
  await press(page, "Read as a record per line");
  await results(page).toContain("Line 1");
  await upload(page, "ACAC\nACAC\nAC");
  await results(page).toContain("10 letters");
});

test("a reading from the menu stays", async () => {
  const page = await open("workbench.html");
  await reading(page).selectOption("plain");
  await box(page).fill("a[ab]b");
  await results(page).toContain("6 letters");
});

test("a spreadsheet of names and sequences gives its records", async () => {
  const page = await open("workbench.html");
  await upload(page, "name;sequence\r\nHuman;ACGTACGT\r\nRat;TTAGGGTTNGGG\r\n");
  await press(page, "Rat");
  await results(page).toMatch(/Rat.*12 letters has a (rooted )?cover of length 6/s);
});

test("text typed before the opening sample has arrived goes into the link", async () => {
  const page = await unwatchedPage();
  await page.route("**/human-sample*", () => {});
  await page.goto(`${SITE}workbench.html`);
  await page.locator("main textarea").first().pressSequentially("abab");
  await page.waitForURL(/w.text=abab/);
});
