import { expect, test } from "vitest";
import { coverArrayTrace, pcindTrace, pcrTrace, zTrace } from "../../src/paper/index.js";
import { expectText, press } from "../browser.js";
import { exported, open } from "./site.js";

const STEPPERS = [
  ["pcr", pcrTrace],
  ["pcind", pcindTrace],
  ["z-algorithm", zTrace],
  ["linear", coverArrayTrace],
];

async function stepperOf(name, fields = "", options = {}) {
  const page = await open(`${name}.html${fields && `#v=1&${fields}`}`, options);
  return page.locator(".sc-stepper").first();
}

test.each(STEPPERS)("the stepper of %s goes to the end and back", async (name, traceOf) => {
  const { frames, listing } = traceOf("abaaba");
  const stepper = await stepperOf(name, "stepper.text=abaaba&stepper.notation=sets&stepper.step=1");
  const page = stepper.page();
  const expectStep = async (step) => {
    expect(await stepper.locator("[aria-current]").textContent()).toBe(
      listing[frames[step].line].text,
    );
    expect(await stepper.locator(".sc-why").textContent()).toContain(frames[step].note);
  };
  for (let step = 1; step < frames.length; step++) {
    // The first click leaves the focus on the button.
    await (step === 1 ? press(stepper, "Next") : page.keyboard.press("Enter"));
    await expectStep(step);
  }
  await expectText(stepper.locator(".sc-why")).toContain("is right");
  for (let step = frames.length - 2; step >= 0; step--) {
    await page.keyboard.press("ArrowLeft");
    await expectStep(step);
  }
  await press(stepper, "Play");
  await page.waitForURL(/stepper.step=[3-9]/);
  await press(stepper, "Pause");
  await stepper.getByLabel("Step", { exact: true }).fill("0");
  await press(stepper, "Skip");
  await expectStep(frames.findIndex(({ variables: { i, m } }) => i ?? m));
});

test.each(STEPPERS)(
  "the stepper of %s fits one screen, and its transport stays put",
  async (name) => {
    for (const [viewport, parts] of [
      [{ width: 1280, height: 800 }, ".sc-stepper > .sc-body"],
      [{ width: 375, height: 667 }, ".sc-player"],
    ]) {
      const stepper = await stepperOf(name, "", { viewport });
      const page = stepper.page();
      const stuck = await page
        .locator(".sc-bar")
        .evaluate(
          ({ parentElement: bar }) => bar.offsetHeight + parseFloat(getComputedStyle(bar).top),
        );
      const places = new Set();
      await stepper.locator(".sc-player").press("Home");
      for (let step = 0; step < 25; step++) {
        await page.keyboard.press("ArrowRight");
        const [whole, transport] = await page.evaluate(
          (parts) =>
            [parts, ".sc-transport"].map((part) =>
              document.querySelector(part).getBoundingClientRect().toJSON(),
            ),
          parts,
        );
        expect(whole.height, `${viewport.width} px, step ${step}`).toBeLessThanOrEqual(
          viewport.height - stuck,
        );
        expect(await stepper.locator("[aria-current]").isVisible()).toBe(true);
        places.add(Math.round(transport.y - whole.y));
      }
      expect([...places], `${viewport.width} px`).toHaveLength(1);
    }
  },
);

test("a stepper announces its limit, and after a refusal its last run is dim and inert", async () => {
  const stepper = await stepperOf("pcr");
  await expectText(stepper.locator(".sc-extras")).toMatch(/up to [\d,]+ letters/);
  for (const [text, cause] of [
    ["a{a,b}b", /regular/],
    ["a".repeat(200), /10,000/],
    ["a{", /never closed/],
  ]) {
    await stepper.locator("textarea").fill(text);
    await expectText(stepper.getByRole("alert")).toMatch(cause);
    expect(await stepper.locator(".sc-player.sc-stale[inert]").count()).toBe(1);
    await stepper.locator("textarea").fill("abab");
    expect(await stepper.locator("[inert]").count()).toBe(0);
  }
});

test("a stepper exports the arrays of the step that it shows", async () => {
  const { frames } = pcrTrace("ababab");
  const step = frames.findIndex(({ gamma }) => gamma[3] === 2);
  const stepper = await stepperOf("pcr", `stepper.text=ababab&stepper.step=${step + 1}`);
  const [head, ...rows] = String(await exported(stepper, "CSV"))
    .trim()
    .split("\n")
    .map((row) => row.split(","));
  expect(rows.map((row) => row[head.indexOf("gamma")]).slice(3)).toEqual(["2", "", ""]);
});

test("Quiz me asks for the next change before it shows it", async () => {
  const stepper = await stepperOf("z-algorithm", "stepper.text=aab&stepper.step=1");
  await press(stepper, "Quiz me");
  await expectText(stepper.locator(".sc-quiz")).toContain("Does position 2 match position 1?");
  await press(stepper, "Yes");
  await expectText(stepper.locator(".sc-why")).toMatch(/^Right\. Position 2 matches/);
  await press(stepper, "Next");
  await press(stepper, "Yes");
  await expectText(stepper.locator(".sc-why")).toMatch(/^Not so.*Position 3 does not match/);
});

test("the Z chapter opens its second stepper on the copy that goes wrong", async () => {
  const page = await open("z-algorithm.html");
  await expectText(page.locator(".sc-why").last()).toContain("that is the fault");
});

test.each([".sc-stepper", "figure .sc-figure"])(
  "%s fills the screen, and comes back",
  async (selector) => {
    const page = await open("pcr.html");
    const widget = page.locator(selector).first();
    const body = widget.locator("> .sc-body");
    const before = await body.boundingBox();
    await press(widget, "Present");
    await expect
      .poll(async () => {
        const { width, height } = await body.boundingBox();
        return Math.max(width / 1280, height / 900);
      })
      .toBeCloseTo(0.96, 1);
    await page.keyboard.press("Space");
    await press(widget, "Close");
    await expect.poll(async () => (await body.boundingBox()).width).toBe(before.width);
  },
);

test("a presented stepper takes the keys of a clicker", async () => {
  const stepper = await stepperOf("pcr", "stepper.text=abab&stepper.step=1");
  await press(stepper, "Present");
  for (const key of ["PageDown", "ArrowRight", "PageDown", "PageUp"])
    await stepper.page().keyboard.press(key);
  expect(await stepper.getByLabel("Step", { exact: true }).inputValue()).toBe("2");
});

test("the keys still step after a click on an example or a variant, but not from the box", async () => {
  const stepper = await stepperOf("pcr", "");
  const step = () => stepper.getByLabel("Step", { exact: true }).inputValue();
  await press(stepper, "third");
  await stepper.page().keyboard.press("ArrowRight");
  expect(await step()).toBe("1");
  await press(stepper, "As printed");
  await stepper.page().keyboard.press("PageDown");
  expect(await step()).toBe("2");
  await stepper.locator("textarea").press("Home");
  expect(await step()).toBe("2");
  await press(stepper, "third");
  await stepper.page().keyboard.press("Space");
  await press(stepper, "Pause");
});

test("the whole listing is there on request on a phone, and in print", async () => {
  const stepper = await stepperOf("pcr", "", { viewport: { width: 375, height: 667 } });
  const hiddenLines = () => stepper.locator(".sc-listing li:not(:visible)").count();
  expect(await hiddenLines()).toBeGreaterThan(0);
  await press(stepper, "All lines");
  expect(await hiddenLines()).toBe(0);
  await press(stepper, "All lines");
  await stepper.page().emulateMedia({ media: "print" });
  expect(await hiddenLines()).toBe(0);
  expect(await stepper.page().locator(".sc-picks button:not(:visible)").count()).toBe(0);
});

test("a chapter's stepper takes the chapter's string", async () => {
  const stepper = await stepperOf("pcr", "x.text=abcabcab");
  await press(stepper, "your string");
  expect(await stepper.locator("textarea").inputValue()).toBe("abcabcab");
  await stepper.page().waitForURL(/stepper.text=abcabcab.*stepper.step=1/);
});

test("during a quiz, the slider marks no step", async () => {
  const stepper = await stepperOf("pcr");
  const colours = () =>
    stepper
      .locator(".sc-ticks i")
      .evaluateAll((all) => new Set(all.map((one) => getComputedStyle(one).background)).size);
  expect(await colours()).toBe(3);
  await press(stepper, "Quiz me");
  expect(await colours()).toBe(1);
});
