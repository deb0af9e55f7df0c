// Bundles the benchmark and runs it. tsx would do, but it wraps every function to keep its name,
// which slows the very code that is being timed.
import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";

const outdir = "node_modules/.cache/bench";
buildSync({
  entryPoints: ["scripts/bench/index.ts", "scripts/bench/peak-memory.ts"],
  outdir,
  outExtension: { ".js": ".mjs" },
  bundle: true,
  platform: "node",
  format: "esm",
  external: ["playwright-core", "@sparticuz/chromium"],
  banner: {
    js: 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);',
  },
});
// glibc recycles some large arrays and maps others afresh, which can cost thirty times as much to
// fill. A fixed threshold maps them all, so that both sides of a ratio pay alike.
const env = { MALLOC_MMAP_THRESHOLD_: "131072", ...process.env };
execFileSync(process.execPath, ["--expose-gc", `${outdir}/index.mjs`], { stdio: "inherit", env });
