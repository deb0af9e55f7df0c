import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { expectText, settled } from "../browser.js";
import { PAGES } from "../pages.js";
import { open, SITE } from "./site.js";

const AXE = createRequire(import.meta.url).resolve("axe-core/axe.min.js");
const EDITS = ["", "a", "a{a,b", "ab*{a,b}ab", "3 2 0", "<img/src=x>", "aaaaaaaaaaaa", "abcab"];

async function violations(page) {
  // The rule "region" is slow, and never finds more than a moderate fault.
  const { violations } = await page.evaluate(() =>
    window.axe.run({ resultTypes: ["violations"], rules: { region: { enabled: false } } }),
  );
  return violations
    .filter(({ impact }) => ["serious", "critical"].includes(impact))
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

async function expectAccessible(page, width) {
  await page.addScriptTag({ path: AXE });
  expect(await violations(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
}

async function brokenLinks(page) {
  const links = await page.locator("a[href]").evaluateAll((all) => all.map(({ href }) => href));
  return links.filter((link) => {
    if (!link.startsWith(SITE)) return link.startsWith(new URL(SITE).origin);
    const [path, hash = ""] = link.slice(SITE.length).split("#");
    const file = `_site/${path || "index.html"}`;
    const id = hash.startsWith("v=") ? new URLSearchParams(hash).get("at") : hash;
    return !existsSync(file) || (id && !readFileSync(file, "utf8").includes(`id="${id}"`));
  });
}

async function expectAnyEditTaken(page) {
  const boxes = page.locator("main textarea:visible");
  if ((await boxes.count()) === 0) return;
  const pictures = await page.locator("main img").count();
  for (const text of EDITS) {
    for (let i = 0; i < (await boxes.count()); i++) await boxes.nth(i).fill(text);
    await settled(page);
    expect(await page.locator("main").innerText(), `after "${text}"`).not.toMatch(
      /NaN|undefined|Infinity|\[object|\$\{/,
    );
    expect(await page.locator("main img").count()).toBe(pictures);
  }
}

describe.each(PAGES)("%s", (name) => {
  test("is listed, accessible and well linked, and takes any edit in any box", async () => {
    const page = await open(name);
    expect(await page.locator("#observablehq-sidebar .observablehq-link-active").count()).toBe(1);
    expect(await brokenLinks(page)).toEqual([]);
    await expectAccessible(page, 1280);
    await expectAnyEditTaken(page);
  });

  test("is accessible and fits on a phone in dark mode", async () => {
    const viewport = { width: 375, height: 800 };
    await expectAccessible(await open(name, { colorScheme: "dark", viewport }), 375);
  });
});

test("the README links only to what exists", () => {
  const targets = [...readFileSync("README.md", "utf8").matchAll(/(?:\]\(|src=")([^)"#]+)/g)].map(
    (match) => match[1],
  );
  expect(targets.filter((path) => !existsSync(path))).toEqual([]);
  expect(targets).toEqual(
    expect.arrayContaining(PAGES.map((name) => `docs/${name.replace(/html$/, "md")}`)),
  );
});

test("prose and formulas need no script, and search finds a page", async () => {
  expect(readFileSync("_site/pcind.html", "utf8")).toContain('class="katex"');
  const page = await open("");
  await page.getByLabel("Search", { exact: true }).pressSequentially("sliding");
  await expectText(page.locator("#observablehq-search-results a")).toContain("Rooted and sliding");
});

test("the guard under which the site was built does stop a request", () => {
  const { status, stderr } = spawnSync(
    process.execPath,
    [
      "--import",
      new URL("offline.js", import.meta.url).href,
      "--eval",
      `fetch("${SITE}").catch(() => {})`,
    ],
    { encoding: "utf8", timeout: 60_000 },
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining("tried to connect")]);
});
