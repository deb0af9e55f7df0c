import { html } from "htl";
import type { View } from "../plot/drawing.js";
import { standaloneSvg } from "../plot/host.js";
import { render } from "../plot/render.js";
import { TIKZ_WIDTH, toTikz } from "../plot/tikz.js";
import type { ExportRequest } from "../report/export-arrays.js";
import { download, toPng } from "./download.js";
import type { Picture } from "./picture.js";
import { button, select } from "./widget.js";

/** A page that keeps its inputs in its address says here how to get that address. */
export const linking: { address?: () => string } = {};

/** A chart is just an image. A figure of a string can be laid out again, and has arrays. */
export type Exported = SVGSVGElement | (() => { picture: Picture; view: View });

const TABLES: [label: string, format: ExportRequest["format"], extension: string, type: string][] =
  [
    ["CSV", "csv", "csv", "text/csv"],
    ["JSON", "json", "json", "application/json"],
    ["Markdown", "markdown", "md", "text/markdown"],
    ["LaTeX", "latex", "tex", "application/x-tex"],
  ];

export function exportMenu(exported: Exported): HTMLElement {
  const menu = html<HTMLDetailsElement>`<details class="sc-export">
    <summary>Export</summary>
  </details>`;
  // Few menus are ever opened, and figures are rebuilt on every keystroke.
  menu.addEventListener("toggle", () => menu.append(contents(exported)), { once: true });
  return menu;
}

function contents(exported: Exported): DocumentFragment {
  const status = html`<p role="status"></p>`;
  const origins = select({ 1: "1", 0: "0" }, () => {});
  origins.value = "1";
  const origin = (): 0 | 1 => (origins.value === "0" ? 0 : 1);

  const action = (label: string, run: () => Promise<void>): HTMLElement =>
    button(label, async () => {
      status.textContent = "";
      await run().catch((error: Error) => (status.textContent = error.message));
    });

  async function image(): Promise<SVGSVGElement> {
    if (typeof exported !== "function") return exported;
    const { picture, view } = exported();
    return render(await picture.draw({ ...view, origin: origin() }));
  }

  const images = [
    action("SVG", async () =>
      download("figure.svg", "image/svg+xml", [standaloneSvg(await image())]),
    ),
    action("PNG", async () => download("figure.png", "image/png", [await toPng(await image())])),
  ];

  const link =
    linking.address &&
    action("Copy link", async () => {
      const address = linking.address!();
      try {
        await navigator.clipboard.writeText(address);
        status.textContent = "The link is on the clipboard.";
      } catch {
        status.textContent = "Copy the link from the address bar: it is up to date.";
      }
    });

  if (typeof exported !== "function")
    return html.fragment`<div class="sc-row">${images}${link}</div>${status}`;

  const tikz = action("TikZ", async () => {
    const { picture, view } = exported();
    download("figure.tex", "application/x-tex", [
      toTikz(await picture.draw({ ...view, width: TIKZ_WIDTH, origin: origin() })),
    ]);
  });
  const tables = TABLES.map(([label, format, extension, type]) =>
    action(label, async () => {
      const { picture, view } = exported();
      download(
        `arrays.${extension}`,
        type,
        await picture.arrays({ format, origin: origin(), window: view.window }),
      );
    }),
  );
  return html.fragment`<div class="sc-row">Figure ${images}${tikz}</div>
    <div class="sc-row">Arrays ${tables}</div>
    <div class="sc-row"><label>Positions from ${origins}</label>${link}</div>${status}`;
}
