// An empty project outside the repository, as a user of the package would start one.
import { execSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll } from "vitest";

const scratch = mkdtempSync(join(tmpdir(), "string-covers-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }), 120_000);

const QUICK_NPM = {
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_fund: "false",
};

export const emptyFolder = () => mkdtempSync(join(scratch, "folder-"));

export function run(command, cwd, env) {
  try {
    return execSync(command, {
      cwd,
      env: { ...process.env, NODE_ENV: "", ...QUICK_NPM, ...env },
      encoding: "utf8",
      stdio: "pipe",
    });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** What a clone would hold, uncommitted work included. Building there disturbs no other test. */
export function freshCopy({ withDependencies }) {
  const folder = mkdtempSync(join(scratch, "copy-"));
  const files = run("git ls-files -z --cached --others --exclude-standard", ".").split("\0");
  for (const file of files.filter(existsSync)) cpSync(file, join(folder, file));
  if (withDependencies)
    symlinkSync(resolve("node_modules"), join(folder, "node_modules"), "junction");
  return folder;
}

export function packedTarball({ withDependencies }) {
  const folder = freshCopy({ withDependencies });
  // Up to npm 11 this is an array, and from npm 12 an object by package name.
  const [{ filename, files }] = Object.values(JSON.parse(run("npm pack --json", folder)));
  return { path: join(folder, filename), files: files.map(({ path }) => path) };
}

export function projectWith(...packages) {
  const folder = join(mkdtempSync(join(scratch, "user-")), "project");
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  run(`npm install --allow-git=root ${packages.map((name) => `"${name}"`).join(" ")}`, folder);
  return folder;
}
