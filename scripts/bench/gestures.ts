// The work that the front page does between a key or a drag and the redrawn figure.
import { max, median, range } from "d3-array";
import type { Page } from "playwright-core";
import { fibonacci } from "../../src/index.js";
import { atMost, type Target } from "./measure.js";

const PAUSE_MS = 250;
const REPEATS = 12;

/** The median, over some events, of the time in their handlers and in making the next frame. */
async function workOf(
  page: Page,
  [first, last]: [string, string],
  act: () => Promise<void>,
): Promise<number> {
  const times = await page.evaluateHandle(
    ([first, last]) => {
      const record = { list: [] as number[], listening: new AbortController() };
      const { signal } = record.listening;
      let start = 0;
      addEventListener(first, () => (start = performance.now()), { capture: true, signal });
      addEventListener(
        last,
        () => {
          const inHandlers = performance.now() - start;
          requestAnimationFrame(() => {
            const frameStart = performance.now();
            // A message sent from the frame's callback arrives once that frame has been painted.
            const { port1, port2 } = new MessageChannel();
            port1.addEventListener("message", () =>
              record.list.push(inHandlers + performance.now() - frameStart),
            );
            port1.start();
            port2.postMessage(0);
          });
        },
        { signal },
      );
      return record;
    },
    [first, last],
  );
  await act();
  const list = await times.evaluate(({ list, listening }) => (listening.abort(), list));
  if (list.length < REPEATS) throw new Error(`Only ${list.length} ${last} events were timed.`);
  return median(list)!;
}

/** Types the last letter away and back, again and again. */
async function typing(page: Page): Promise<number> {
  const box = page.locator("textarea");
  const letter = (await box.inputValue()).at(-1)!;
  await box.press("End");
  return workOf(page, ["keydown", "input"], async () => {
    for (const i of range(REPEATS)) {
      await page.keyboard.press(i % 2 === 0 ? "Backspace" : letter);
      await page.waitForTimeout(PAUSE_MS);
    }
  });
}

/** Drags the end of the prefix to and fro, far enough for every move to change the length. */
async function dragging(page: Page): Promise<number> {
  const grip = page.locator(".sc-hero .sc-grip");
  await grip.hover();
  const { x, y, width, height } = (await grip.boundingBox())!;
  await page.mouse.down();
  const work = await workOf(page, ["pointermove", "pointermove"], async () => {
    for (const i of range(REPEATS)) {
      await page.mouse.move(x + width / 2 + (i % 2 === 0 ? 100 : 0), y + height / 2);
      await page.waitForTimeout(PAUSE_MS);
    }
  });
  await page.mouse.up();
  return work;
}

export async function measureGestures(page: Page): Promise<Target[]> {
  const examples: [key: number, drag: number][] = [];
  for (const preset of await page.locator(".sc-presets button").all()) {
    await preset.click();
    await page.waitForTimeout(8 * PAUSE_MS);
    examples.push([await typing(page), await dragging(page)]);
  }
  await page.locator("textarea").fill(fibonacci(100));
  const long = [await typing(page), await dragging(page)];
  return ["a key", "a drag"].flatMap((gesture, i) => [
    atMost(
      `work for ${gesture}, slowest example of the front page`,
      16,
      max(examples, (times) => times[i])!,
      " ms",
    ),
    atMost(`work for ${gesture}, 100 letters`, 50, long[i], " ms"),
  ]);
}
