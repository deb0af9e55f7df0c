import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { publint } from "publint";
import { beforeAll, expect, test } from "vitest";
import { freshCopy, packedTarball, projectWith, run } from "../project.js";

const CONSUMER = `
import { covers, parse, readSequences, type Word } from "string-covers";
import { explain, stepper, wordInput } from "string-covers/notebook";
import { pcind } from "string-covers/paper";
import { coverPlot } from "string-covers/plot";

const word: Word = (await readSequences(">s\\nACAC"))[0].word;
const lengths: number[] = covers(parse("ab*b"));
const svg: SVGSVGElement = coverPlot(word, { width: 300 });
console.log(JSON.stringify([lengths, pcind([4, 0, 2, 0]).result, explain(word).covers, svg.localName]));

export function inAPage(): number {
  // @ts-expect-error: the types are not "any"
  covers(42);
  return stepper().value.step + wordInput().value.length;
}`;

function consume(project) {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  writeFileSync(join(project, "main.ts"), CONSUMER);
  run(`node "${tsc}" --strict --module nodenext --target es2022 main.ts`, project);
  return JSON.parse(run("node main.js", project));
}

let tarball, project;
beforeAll(() => {
  tarball = packedTarball();
  project = projectWith(tarball.path);
});

test("the tarball of a fresh clone runs in an empty project, and type-checks strictly", () => {
  expect(consume(project)).toEqual([[2], [2], [2], "svg"]);
});

test("so does an install from a git address", () => {
  const repository = freshCopy({ withDependencies: false });
  run(
    "git init -q && git add . && git -c user.name=test -c user.email=test@example.invalid commit -qm copy",
    repository,
  );
  expect(consume(projectWith(`git+${pathToFileURL(repository)}`))).toEqual([[2], [2], [2], "svg"]);
});

test("the tarball holds only the library, with source maps that carry their sources", async () => {
  const installed = join(project, "node_modules/string-covers");
  expect(tarball.files.filter((file) => !/^dist\/(?!site|workbench)/.test(file)).sort()).toEqual([
    "LICENSE",
    "README.md",
    "package.json",
  ]);
  for (const file of tarball.files.filter((name) => name.endsWith(".js"))) {
    const { sourcesContent } = JSON.parse(readFileSync(join(installed, `${file}.map`), "utf8"));
    expect(sourcesContent).toEqual([readFileSync(file.replace(/^dist(.*)js$/, "src$1ts"), "utf8")]);
  }
  expect((await publint({ pkgDir: installed, pack: false, strict: true })).messages).toEqual([]);
});

test("the core loads neither Plot nor a DOM library", () => {
  const packagesOf = (entry) => {
    const { metafile } = buildSync({
      stdin: { contents: `export * from "${entry}"`, resolveDir: project },
      bundle: true,
      platform: "node",
      format: "esm",
      metafile: true,
      write: false,
      logLevel: "error",
    });
    return [
      ...new Set(
        Object.keys(metafile.inputs).flatMap(
          (path) => /.*node_modules\/([^/]+)/.exec(path)?.[1] ?? [],
        ),
      ),
    ].sort();
  };
  expect(packagesOf("string-covers")).toEqual(["d3-array", "d3-dsv", "pako", "string-covers"]);
  expect(packagesOf("string-covers/plot")).toEqual(
    expect.arrayContaining(["@observablehq", "linkedom"]),
  );
});
