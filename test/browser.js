import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchBrowser } from "../scripts/browser.js";
import { STILL_LOADING } from "./pages.js";

let browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());

/** Opens a page for one test, which fails on any console error or request to an origin not listed. */
export async function visit(url, { origins = [url], ...options } = {}) {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 900 },
    reducedMotion: "reduce",
    ...options,
  });
  context.setDefaultTimeout(60_000);
  const problems = [];
  const allowed = origins.map((address) => new URL(address).origin);
  await context.route(
    ({ origin }) => !allowed.includes(origin),
    (route) => {
      problems.push(`request to ${route.request().url()}`);
      return route.abort();
    },
  );
  const page = await context.newPage();
  page.on(
    "console",
    (message) =>
      message.type() === "error" && problems.push(`${message.text()} at ${message.location().url}`),
  );
  page.on("pageerror", (error) => problems.push(error.stack));
  onTestFinished(async () => {
    await context.close();
    expect(problems).toEqual([]);
  });
  await page.goto(url);
  await settled(page);
  return page;
}

/** A blank page for one test, in which errors and requests pass unremarked. */
export async function unwatchedPage(options) {
  const page = await browser.newPage(options);
  onTestFinished(() => page.close());
  return page;
}

/** Waits until the page has loaded its cells, finished its background work and drawn the result. */
export async function settled(page) {
  const frames = () =>
    page.evaluate(
      () =>
        new Promise((done) =>
          requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(done))),
        ),
    );
  await frames();
  await page.waitForFunction((loading) => !document.querySelector(loading), STILL_LOADING);
  await frames();
  expect(await page.locator(".observablehq--error").allTextContents()).toEqual([]);
}

export const expectText = (locator) =>
  expect.poll(async () => (await locator.allTextContents()).join("\n"));
export const press = (scope, name) =>
  scope.getByRole("button", { name, exact: true }).first().click();
