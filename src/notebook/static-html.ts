// Static HTML that is an element in a page, and shows itself in Jupyter.
import { displayable, documentOf, type DocumentOption } from "../plot/host.js";
import { SANS } from "../plot/palette.js";

/** `markup` must already be escaped. */
export function staticHtml(markup: string, plain: string, options: DocumentOption): HTMLElement {
  const style = `font:14px/1.45 ${SANS}`;
  const element = documentOf(options).createElement("div");
  element.setAttribute("style", style);
  element.innerHTML = markup;
  Object.defineProperty(element, "toString", { value: () => plain });
  return displayable(element, () => ({
    "text/html": `<div style="${style}">${markup}</div>`,
    "text/plain": plain,
  }));
}

/** Rows of cells as aligned text. */
export function textTable(rows: string[][]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column]))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}
