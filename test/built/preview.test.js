import { spawn } from "node:child_process";
import { expect, onTestFinished, test } from "vitest";
import { expectText, visit } from "../browser.js";
import { freshCopy } from "../project.js";

// Windows has no process groups, by which npm's children are ended here.
test.skipIf(process.platform === "win32")(
  "npm start serves working pages and workers",
  async () => {
    const server = spawn("npm", ["start", "--", "--no-open"], {
      cwd: freshCopy({ withDependencies: true }),
      detached: true,
      stdio: ["ignore", "pipe", "inherit"],
    });
    onTestFinished(() => void process.kill(-server.pid));
    let output = "";
    server.stdout.on("data", (chunk) => (output += chunk));
    const ADDRESS = /http:\/\/127\.0\.0\.1:\d+\//;
    await expect.poll(() => output, { timeout: 120_000 }).toMatch(ADDRESS);

    const page = await visit(output.match(ADDRESS)[0]);
    await expectText(page.locator(".sc-answer")).toContain("covers of lengths 3 and 6");
    await page.getByRole("link", { name: "Bring a genome" }).click();
    await page.getByRole("combobox", { name: /^Sample/ }).selectOption("16s");
    await expectText(page.locator(".sc-workbench")).toContain("of 6 records");
  },
);
