// Packs the widgets into the one script that a live output carries. Plain JavaScript, like build-library.js.
import { mkdirSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const LIVE_BUNDLE = "./dist/live-bundle.cjs";

export function writeLiveBundle() {
  const { outputFiles } = buildSync({
    entryPoints: ["src/notebook/live/entry.ts"],
    bundle: true,
    format: "iife",
    target: "es2022",
    minify: true,
    write: false,
    alias: {
      "#server-dom": "./src/plot/no-server-dom.ts",
      "#live-bundle": "./src/notebook/live/own-bundle.ts",
    },
  });
  const packed = gzipSync(outputFiles[0].contents, { level: 9 }).toString("base64");
  mkdirSync("dist", { recursive: true });
  writeFileSync(LIVE_BUNDLE, `module.exports = "${packed}";\n`);
}
