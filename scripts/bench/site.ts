// The built site, in Chromium.
import { gzipSync } from "node:zlib";
import { median, sum } from "d3-array";
import type { Page } from "playwright-core";
import { fibonacci, randomString } from "../../src/index.js";
import { launchBrowser, serve } from "../browser.js";
import { atMost, type Target, type Timing } from "./measure.js";

async function frontPageSize(page: Page, url: string): Promise<Target> {
  const bodies: Promise<Buffer>[] = [];
  page.on("response", (response) => bodies.push(response.body()));
  await page.goto(url, { waitUntil: "networkidle" });
  page.removeAllListeners("response");
  const bytes = sum(await Promise.all(bodies), (body) => gzipSync(body).length);
  return atMost("front page, all it loads", 300, bytes / 1000, " kB gzip");
}

async function keystroke(page: Page): Promise<Target> {
  const text = fibonacci(120);
  const box = page.locator("textarea");
  await box.fill(text.slice(0, 80));
  const times = await box.evaluateHandle((area) => {
    const list: number[] = [];
    // A task queued from the frame's callback runs once that frame has been painted.
    area.addEventListener("keydown", ({ timeStamp }) =>
      requestAnimationFrame(() => setTimeout(() => list.push(performance.now() - timeStamp))),
    );
    return list;
  });
  await box.pressSequentially(text.slice(80), { delay: 150 });
  return atMost(
    "keystroke to redrawn figures, about 100 letters (median)",
    50,
    median(await times.jsonValue())!,
    " ms",
  );
}

async function genome(page: Page, url: string): Promise<Timing> {
  const fasta = `>generated\n${randomString(4_900_000, { alphabet: "ACGT" }).replace(/.{70}/g, "$&\n")}`;
  await page.goto(`${url}workbench.html`, { waitUntil: "networkidle" });
  const start = await page.evaluateHandle(() => {
    const moment = { at: 0 };
    addEventListener("change", () => (moment.at = performance.now()), { capture: true });
    return moment;
  });
  await page.setInputFiles("input[type=file]", {
    name: "genome.fa.gz",
    mimeType: "application/gzip",
    buffer: gzipSync(fasta),
  });
  await page.locator("svg", { hasText: "framed above" }).first().waitFor();
  return {
    what: "workbench: a gzipped genome of 4,900,000 random bases, from choosing it to its figure",
    ms: await start.evaluate(({ at }) => performance.now() - at),
  };
}

export async function measureSite(): Promise<{
  targets: Target[];
  timing: Timing;
  browser: string;
}> {
  const [server, browser] = await Promise.all([serve("_site"), launchBrowser()]);
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
    const targets = [await frontPageSize(page, server.url), await keystroke(page)];
    return {
      targets,
      timing: await genome(page, server.url),
      browser: `Chromium ${browser.version().split(".")[0]}`,
    };
  } finally {
    await browser.close();
    server.close();
  }
}
