import { html } from "htl";

/** A small table of text or elements. A wide one scrolls, so it can take the keyboard's focus. */
export function dataTable(label: string, header: string[], rows: unknown[][]): HTMLElement {
  return html`<div class="scrolling" tabindex="0" role="group" aria-label=${label}>
    <table>
      <thead>
        <tr>
          ${header.map((name) => html`<th scope="col">${name}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          (row) =>
            html`<tr>
              ${row.map((cell) => html`<td>${cell}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}
