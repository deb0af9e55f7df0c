// Bundles src/ into docs/lib/, from where the pages import it.
import { rmSync } from "node:fs";
import { context } from "esbuild";
import { writeLiveBundle } from "../live-bundle.js";
import { copyFonts } from "./fonts.js";

export const BROWSER_MODULE = {
  bundle: true,
  format: "esm",
  target: "es2022",
  minify: true,
} as const;

/** The built site serves each of these at /lib/NAME.js. Other sites import them, so the names stay. */
export const PUBLIC_MODULES = {
  index: "src/index.ts",
  paper: "src/paper/index.ts",
  plot: "src/plot/index.ts",
  notebook: "src/notebook/index.ts",
};

const SITE_MODULES = {
  site: "src/site/index.ts",
  front: "src/site/front.ts",
  frame: "src/site/frame/index.ts",
  workbench: "src/workbench/index.ts",
  conjectures: "src/site/conjectures/index.ts",
  worker: "src/site/worker/index.ts",
  "workbench-worker": "src/workbench/worker/index.ts",
};

export async function bundleLibrary(watch: boolean): Promise<void> {
  rmSync("docs/lib", { recursive: true, force: true });
  copyFonts();
  writeLiveBundle();
  const bundler = await context({
    ...BROWSER_MODULE,
    entryPoints: { ...PUBLIC_MODULES, ...SITE_MODULES },
    outdir: "docs/lib",
    splitting: true,
    // Plot is bundled, which leaves out the marks that no figure uses. Pages and library share one htl.
    alias: { htl: "npm:htl", "#server-dom": "./src/plot/no-server-dom.ts" },
    external: ["npm:*", "observablehq:*"],
  });
  // The sandbox can import nothing, so the page hands it one plain script as text.
  const sandbox = await context({
    ...BROWSER_MODULE,
    format: "iife",
    entryPoints: ["src/site/conjectures/worker.ts"],
    outfile: "docs/lib/sandbox.txt",
  });
  for (const one of [bundler, sandbox]) {
    await one.rebuild();
    await (watch ? one.watch() : one.dispose());
  }
}
