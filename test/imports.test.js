import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ESLint } from "eslint";
import ts from "typescript";
import { expect, test } from "vitest";
import { LAYERS } from "../eslint.config.js";

/** The files that a file imports, for their types alone too. */
const importsOf = (file) =>
  ts
    .preProcessFile(readFileSync(file, "utf8"))
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .map(({ fileName }) => join(dirname(file), fileName.replace(/js$/, "ts")));

function findCircle(files, next) {
  const cleared = new Set();
  function visit(file, path) {
    if (path.includes(file)) return [...path.slice(path.indexOf(file)), file];
    if (cleared.has(file)) return undefined;
    cleared.add(file);
    return next(file).reduce((found, other) => found ?? visit(other, [...path, file]), undefined);
  }
  return files.reduce((found, file) => found ?? visit(file, []), undefined);
}

test("no imports form a circle", () => {
  expect(findCircle(["a"], (file) => ({ a: ["b"], b: ["a"] })[file])).toEqual(["a", "b", "a"]);
  const files = readdirSync("src", { recursive: true }).filter((name) => name.endsWith(".ts"));
  expect(
    findCircle(
      files.map((name) => join("src", name)),
      importsOf,
    ),
  ).toBeUndefined();
});

test("the lint knows every folder, and refuses an import from a later one", async () => {
  const folders = readdirSync("src").filter((name) => !name.endsWith(".ts"));
  expect(folders.sort()).toEqual(LAYERS.toSorted());
  const [{ messages }] = await new ESLint().lintText('export * from "../../files/decode.js";', {
    filePath: "src/text/matching/example.ts",
  });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(["no-restricted-imports"]);
});
