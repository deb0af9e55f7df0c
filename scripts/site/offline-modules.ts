// Framework downloads `npm:` imports from a CDN, even for a blank page. This fills its cache from
// node_modules first, so it finds nothing to download. The cache's layout is not a public interface:
// that is why Framework is pinned, and why a test checks that a build makes no request.
import { cpSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { BROWSER_MODULE } from "./bundle-library.js";

const CACHE = "docs/.observablehq/cache";

/** What pages can use: Plot, html, tex, Inputs (which needs isoformat) and CSV attachments. */
const PROVIDED = ["@observablehq/plot", "htl", "katex", "isoformat", "d3-dsv"];

/** Framework asks for the versions of these, used or not. An empty folder answers it. */
const LOOKED_UP = [
  "@observablehq/sample-datasets",
  "apache-arrow",
  "arquero",
  "d3",
  "echarts",
  "leaflet",
  "lodash",
  "mapbox-gl",
  "parquet-wasm",
  "react",
  "react-dom",
  "topojson-client",
];

export async function provideModules(): Promise<void> {
  // This also drops the output of data loaders, which Framework would keep after src/ or data/ change.
  rmSync(CACHE, { recursive: true, force: true });
  for (const name of LOOKED_UP) mkdirSync(`${CACHE}/_npm/${name}@0.0.0`, { recursive: true });
  for (const name of PROVIDED) {
    await build({
      ...BROWSER_MODULE,
      entryPoints: [name],
      outfile: `${cacheFolder(name)}/_esm.js`,
    });
  }
  for (const asset of ["katex.css", "katex.min.css", "fonts"]) {
    cpSync(`node_modules/katex/dist/${asset}`, `${cacheFolder("katex")}/dist/${asset}`, {
      recursive: true,
    });
  }
}

function cacheFolder(name: string): string {
  const { version } = JSON.parse(readFileSync(`node_modules/${name}/package.json`, "utf8")) as {
    version: string;
  };
  return `${CACHE}/_npm/${name}@${version}`;
}
