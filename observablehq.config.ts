import { bundleLibrary, PUBLIC_MODULES } from "./scripts/site/bundle-library.js";
import { extendMarkdown } from "./scripts/site/markdown.js";
import { provideModules } from "./scripts/site/offline-modules.js";

// Set here, not in package.json, so that it also works on Windows.
process.env.OBSERVABLE_TELEMETRY_DISABLE = "true";

// A preview imports this file again after each edit to it, but must prepare only once.
const once = globalThis as { sitePrepared?: Promise<unknown> };
await (once.sitePrepared ??= Promise.all([
  provideModules(),
  bundleLibrary(process.argv.includes("preview")),
]));

const section = (name: string, pages: Record<string, string>): object => ({
  name,
  open: true,
  pages: Object.entries(pages).map(([path, name]) => ({ name, path: `/${path}` })),
});

const ICON =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16' fill='%234a7fe0'%3E%3Crect y='2' width='10' height='5' rx='1'/%3E%3Crect x='6' y='9' width='10' height='5' rx='1'/%3E%3C/svg%3E";

export default {
  title: "String covers",
  root: "docs",
  output: "_site",
  pages: [
    section("Learn", {
      arrays: "Borders and prefix tables",
      indeterminate: "Indeterminate strings",
      "rooted-and-sliding": "Rooted and sliding covers",
      beyond: "Beyond covers",
    }),
    section("The paper", {
      pcr: "PCR: the cover array",
      pcind: "PCInd: rooted covers",
      experiment: "The experiment",
      corrections: "Corrections",
      paper: "Map of the paper",
    }),
    section("Use", {
      workbench: "Workbench",
      notebooks: "Notebooks",
      reference: "Reference",
      formats: "Files, exports and links",
      performance: "Performance",
      deployment: "Deployment",
      contributing: "Contributing",
    }),
  ],
  // A plain file server does not know that /pcr means /pcr.html.
  preserveExtension: true,
  search: true,
  toc: false,
  style: "style.css",
  globalStylesheets: [],
  head: `<link rel="icon" href="${ICON}"><link rel="stylesheet" href="npm:katex/dist/katex.css"><script type="module" src="/lib/frame.js"></script>`,
  footer:
    "An explorable edition of “Computing Covers Using Prefix Tables” by Ali Alatabbi, M. Sohel Rahman and W. F. Smyth. It is independent of the authors.",
  dynamicPaths: [
    ...Object.keys(PUBLIC_MODULES).map((name) => `/lib/${name}.js`),
    "/katex-fonts.js",
  ],
  markdownIt: extendMarkdown,
};
