// The example notebooks in their real hosts, which are too heavy to be dependencies.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { serve } from "../../scripts/browser.js";
import { expectText, press, visit } from "../browser.js";
import { codeBlocks } from "../markdown.js";
import { packedTarball, projectWith, run } from "../project.js";

const PYTHON = process.env.PYTHON ?? "python3";

let project;
beforeAll(() => {
  project = projectWith(packedTarball().path, "deno@2.9.6", "@observablehq/notebook-kit@2.1.8");
  cpSync("docs/examples", project, { recursive: true });
});

test("a Deno kernel runs the Jupyter notebook, whose cells are the page's snippets", () => {
  const env = { DENO_NO_UPDATE_CHECK: "1", JUPYTER_DATA_DIR: join(project, "jupyter") };
  // `deno jupyter --install` writes the same, but into the user's home.
  const kernel = join(env.JUPYTER_DATA_DIR, "kernels/deno");
  const argv = [
    join(project, "node_modules/.bin/deno"),
    "jupyter",
    "--kernel",
    "--conn",
    "{connection_file}",
  ];
  mkdirSync(kernel, { recursive: true });
  writeFileSync(
    join(kernel, "kernel.json"),
    JSON.stringify({ argv, display_name: "Deno", language: "typescript" }),
  );
  const execute = () => {
    const { cells } = JSON.parse(
      run(`${PYTHON} -m nbconvert --to notebook --execute --stdout covers.ipynb`, project, env),
    );
    return cells.filter(({ cell_type }) => cell_type === "code");
  };
  // The kernel now and then drops a cell's output. An error in a cell fails at once.
  let cells = execute();
  for (let tries = 1; tries < 4 && cells.some(({ outputs }) => outputs.length === 0); tries++)
    cells = execute();

  const shown = (cell, type) => [cells[cell].outputs[0].data[type]].flat().join("");
  expect(shown(0, "text/html")).toMatch(/covers of lengths 3 and 6.*<svg/s);
  expect(shown(0, "text/plain")).toContain("covers of lengths 3 and 6");
  expect(shown(1, "image/svg+xml")).toContain("is a rooted cover");
  expect(shown(2, "text/html")).toContain("<table>");
  expect(cells.slice(0, 3).map(({ source }) => `${source.join("")}\n`)).toEqual(
    codeBlocks("docs/notebooks.md", "ts run=false"),
  );
});

test("Notebook Kit builds the Observable notebook, whose cells are the page's snippets", async () => {
  const source = readFileSync("docs/examples/covers.html", "utf8").replace(/^ {4}/gm, "");
  expect(
    codeBlocks("docs/notebooks.md", "js run=false").map((cell) => source.includes(cell)),
  ).toEqual([true, true, true]);

  run("npx notebooks build --root . -- covers.html", project);
  const built = join(project, ".observable/dist");
  writeFileSync(join(built, "favicon.ico"), "");
  const server = await serve(built, "/");
  onTestFinished(server.close);
  const page = await visit(`${server.url}covers.html`);
  await page.locator("textarea").first().fill("abcabc");
  await expectText(page.locator("main")).toContain("a cover of length 3 (abc)");
  await press(page, "Forward");
  await press(page, "Forward");
  await expectText(page.locator("main")).toContain("The stepper has taken 2 steps.");
});
