// Installs the dependencies if they are missing or older than the lockfile, so that `npm start` and
// `npm test` work on a fresh clone. Plain JavaScript, since it runs before anything is installed.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const versionAt = (folder) =>
  existsSync(`${folder}/package.json`) &&
  JSON.parse(readFileSync(`${folder}/package.json`, "utf8")).version;

const { packages } = JSON.parse(readFileSync("package-lock.json", "utf8"));
const isStale = Object.entries(packages).some(
  ([folder, { version, optional }]) => folder !== "" && !optional && versionAt(folder) !== version,
);

if (isStale) {
  // Under `npm pack`, standard output may have to be JSON, and a --dry-run would be inherited.
  console.error("Installing the dependencies…");
  execSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund --no-dry-run", {
    stdio: ["inherit", process.stderr, "inherit"],
  });
}
