// The example notebooks in their real hosts, which are too heavy to be dependencies.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { serve } from "../../scripts/browser.js";
import { expectText, press, visit } from "../browser.js";
import { codeBlocks } from "../markdown.js";
import { packedTarball, projectWith, run } from "../project.js";

const PYTHON = process.env.PYTHON ?? "python3";

// Deno's kernel may report "idle" before it sends a cell's value, and nbclient stops listening there.
// Every code cell of the example has a value, so this holds "idle" back until that has come.
const EXECUTE = `
import sys

import nbformat
from nbclient import NotebookClient

class PatientClient(NotebookClient):
    def process_message(self, msg, cell, cell_index):
        if msg["content"].get("execution_state") == "idle":
            self.idle = msg
        else:
            super().process_message(msg, cell, cell_index)
        if getattr(self, "idle", None) and cell.outputs:
            idle, self.idle = self.idle, None
            super().process_message(idle, cell, cell_index)

notebook = nbformat.read(sys.argv[1], as_version=4)
PatientClient(notebook).execute()
nbformat.write(notebook, sys.stdout)
`;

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
  writeFileSync(join(project, "execute.py"), EXECUTE);
  const notebook = JSON.parse(run(`${PYTHON} execute.py covers.ipynb`, project, env));
  const cells = notebook.cells.filter(({ cell_type }) => cell_type === "code");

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
  await press(page, "Next");
  await press(page, "Next");
  await expectText(page.locator("main")).toContain("The stepper has taken 2 steps.");
});
