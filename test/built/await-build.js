import { readFileSync } from "node:fs";
import { inject, vi } from "vitest";

const outcome = await vi.waitFor(
  () => readFileSync(inject("buildOutcome"), "utf8") || Promise.reject(new Error("Still empty.")),
  { timeout: 600_000, interval: 200 },
);
if (outcome !== "built") throw new Error(`The build failed. ${outcome}`);
