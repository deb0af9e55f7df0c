// A virtual environment with Jupyter, the tools and the Python package as it now stands.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

const FOLDER = resolve("node_modules/.cache/python");
const REQUIREMENTS = "python/requirements-dev.txt";

export const pythonIn = (environment: string): string =>
  join(environment, process.platform === "win32" ? "Scripts/python.exe" : "bin/python");

/** It is there once `preparePython` has run. */
export const PYTHON = pythonIn(FOLDER);

const run = (program: string, ...args: string[]): unknown =>
  execFileSync(program, args, { stdio: "inherit" });
const install = (...args: string[]): unknown =>
  run(PYTHON, "-m", "pip", "install", "--quiet", "--no-compile", ...args);

function create(): void {
  const base = process.env.PYTHON ?? "python3";
  const check = "import ensurepip, sys; sys.exit(sys.version_info < (3, 11))";
  if (spawnSync(base, ["-c", check]).status !== 0) {
    throw new Error(
      `This needs Python 3.11 or later with venv (on Debian, python3-venv), and "${base}" is not one. Name another in PYTHON.`,
    );
  }
  console.error("Making a Python environment…");
  run(base, "-m", "venv", "--clear", FOLDER);
  install("--requirement", REQUIREMENTS);
}

export function preparePython({ withPackage }: { withPackage: boolean }): void {
  // An environment breaks when it is moved, so its place is part of the record.
  const wanted = [FOLDER, process.env.PYTHON, readFileSync(REQUIREMENTS, "utf8")].join("\n");
  const record = join(FOLDER, "installed.txt");
  if (!existsSync(PYTHON) || !existsSync(record) || readFileSync(record, "utf8") !== wanted) {
    create();
    writeFileSync(record, wanted);
  }
  if (withPackage) install("--no-build-isolation", "--no-deps", "--force-reinstall", "./python");
}
