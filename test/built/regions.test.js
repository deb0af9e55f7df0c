// The covered regions, in the workbench and in the chapter on DNA.
import { expect, test } from "vitest";
import { randomString } from "../../src/index.js";
import { expectText, press, settled } from "../browser.js";
import { downloaded, exported, open, SITE, upload } from "./site.js";

const noise = (seed) => `N${randomString(4998, { alphabet: "ACGT", seed })}N`;
const SLIPPED = "TTTCTTTCTTTTCTTTTCTTTTCTTTCT";
const FILE = `>one <b>first\n${noise(1)}${"CA".repeat(20)}${noise(2)}${SLIPPED}${noise(3)}\n>two\nGATCN${"TTAGGG".repeat(10)}\n`;

const starts = (page) => expectText(page.locator(".sc-regions td:nth-child(2)"));
const summary = (page) => expectText(page.locator(".sc-summary"));

async function withFile() {
  const page = await open("workbench.html");
  await upload(page, FILE);
  await starts(page).toBe("6\n5,001\n10,041");
  return page;
}

test("the workbench opens on the map of the human sample, and leaves its noise folded", async () => {
  const page = await open("workbench.html");
  await summary(page).toMatch(/100,000 letters holds \d+ covered regions.*not repeat in tandem/);
  await expectText(page.locator(".sc-regions")).toContain("TTTCT (5)");
  expect(await page.locator(".sc-figure:visible").count()).toBe(1);
});

test("the table sorts and filters, a shorter length searches again, and the link keeps it all", async () => {
  const page = await withFile();
  await summary(page).toMatch(/^2 records.*3 covered regions.*They lie in 2 records/);
  await press(page.locator(".sc-regions"), "Copies");
  await starts(page).toBe("5,001\n6\n10,041");
  await page.getByLabel("Least copies").pressSequentially("11");
  await starts(page).toBe("5,001");
  await page.getByLabel("Not tandem").check();
  await summary(page).toContain(
    "Try a lower least length, or fewer copies, or tandem repeats too.",
  );
  await page.getByLabel("Not tandem").uncheck();
  await page.getByLabel("Least copies").fill("");
  await page.getByLabel("Least length").pressSequentially("1000");
  await summary(page).toContain("no covered region of 1,000 letters or more");
  await page.getByLabel("Least length").fill("8");
  await summary(page).toMatch(/\d\d covered regions of 8 letters/);
  await page.getByLabel("Least length").fill("20");
  await page.getByLabel("Not tandem").check();
  await starts(page).toBe("10,041");

  await page.waitForURL(/w.minLength=20.*w.notTandem=1.*w.sort=-copies/);
  await starts(await open(page.url().slice(SITE.length))).toBe("10,041");
});

test("a row opens its region with the record's own positions, in any record", async () => {
  const page = await withFile();
  await press(page, "10,041");
  const results = page.locator(".sc-results");
  await expectText(results).toMatch(
    /10,041–10,068 of one <b>first.*6 copies are enough.*shortest seed/s,
  );
  await expectText(page.locator(".sc-survey .sc-caption")).toContain("6 copies of TTTCT");
  expect(String(await exported(results.locator(".sc-figure").first(), "CSV"))).toContain(
    "\n10041,T,28,",
  );

  await press(page.locator(".sc-regions"), "6");
  await expectText(results).toMatch(/6–65 of two.*shortest is TTAGGG/s);
  await expectText(page.locator(".sc-map-name")).toBe("Record 2 of 2: two");
  await page.waitForURL(/w.to=65/);
  const linked = await open(page.url().slice(SITE.length));
  await expectText(linked.locator(".sc-name")).toBe("6–65 of two");
  expect(await linked.locator("textarea:visible").inputValue()).toContain("record 2 of 2");

  await press(page, "Whole record");
  await expectText(results).toContain("65 letters");
  await expectText(page.locator(".sc-survey .sc-caption")).toMatch(/^Point/);
});

test("the map gives its regions to the pointer and the keyboard, and zooms by a drag", async () => {
  const page = await withFile();
  const map = page.locator(".sc-survey .sc-stage");
  const pin = await map.locator("rect[data-tone=border]").last().boundingBox();
  await page.mouse.click(pin.x + 12, pin.y + 8);
  await expectText(page.locator(".sc-name")).toContain("5,001–5,040");
  await map.press("ArrowUp");
  await map.press("Enter");
  await expectText(page.locator(".sc-name")).toContain("10,041–10,068");

  await settled(page);
  await map.scrollIntoViewIfNeeded();
  const { x, y, width } = await map.boundingBox();
  await page.mouse.move(x + width * 0.3, y + 110);
  await page.mouse.down();
  await page.mouse.move(x + width * 0.4, y + 110);
  await page.mouse.up();
  await expectText(map).toMatch(/Positions 4,\d+–5,\d+/);
});

test("regions export over all records", async () => {
  const page = await withFile();
  const bed = await downloaded(page.locator("main"), "Regions as BED");
  expect([bed.name, String(bed)]).toEqual([
    "regions-one-and-others.bed",
    "one\t5000\t5040\tCA\none\t10040\t10068\tTTTCT\ntwo\t5\t65\tTTAGGG\n",
  ]);
});

test("in the chapter, a lost letter breaks the period and not the cover, and a changed one both", async () => {
  const page = await open("dna.html");
  const figure = page.locator(".sc-mutator");
  const tap = async (index) => {
    await figure.locator(".sc-stage").press("Home");
    for (let i = 0; i < index; i++) await page.keyboard.press("ArrowRight");
    await page.keyboard.press("Space");
  };
  const verdict = expectText(page.locator("p", { hasText: "Your string has" }));
  await tap(6);
  await verdict.toMatch(/25 letters.*no tandem repeat. It has a cover of length 6/);
  await press(figure, "Double it");
  await tap(6);
  await verdict.toMatch(/26 letters and period 5, so it is a tandem repeat/);
  await press(figure, "Change it");
  await tap(11);
  await verdict.toMatch(/no tandem repeat. It has no cover/);
  await page.locator(".sc-bar textarea").fill("ACGTNACGTNACGT");
  await verdict.toMatch(/cover of length 9.*The figure is stricter/);

  await press(page, "Human, shuffled");
  await expectText(page.locator(".sc-samples")).toContain("Tandem repeats: none");
});

test("the table sorts by unit, and a long record offers only the searches that take it", async () => {
  const page = await withFile();
  await press(page, "Unit");
  await starts(page).toBe("10,041\n6\n5,001");
  const results = page.locator(".sc-results");
  await expectText(results).toContain("It has 6 uncertain letters");
  expect(await results.getByRole("button", { name: /^Find/ }).allInnerTexts()).toEqual([
    "Find sliding covers",
    "Find solid covers",
  ]);
});
