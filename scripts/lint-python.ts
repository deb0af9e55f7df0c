// Ruff on all Python, the example notebook too, and mypy on the package.
import { spawnSync } from "node:child_process";
import { preparePython, PYTHON } from "./python-environment.js";

preparePython({ withPackage: false });
for (const [cwd, ...args] of [
  [".", "ruff", "check"],
  [".", "ruff", "format", "--check"],
  ["python", "mypy"],
]) {
  if (spawnSync(PYTHON, ["-m", ...args], { cwd, stdio: "inherit" }).status !== 0)
    process.exitCode = 1;
}
