import { ascending, range } from "d3-array";
import { html } from "htl";
import { download } from "../notebook/figure/download.js";
import { button } from "../notebook/widget.js";
import { escapeCsv } from "../report/escape.js";
import type { Facts } from "../report/summary.js";
import { grouped } from "../text/input-error.js";

export type RecordRow = Facts & { record: number; name: string };

const COLUMNS: Record<keyof RecordRow, string> = {
  record: "No.",
  name: "Name",
  length: "Letters",
  period: "Period",
  shortestCover: "Shortest cover",
  coveredPrefix: "Longest covered prefix",
  prefixCover: "Its shortest cover",
};
const KEYS = Object.keys(COLUMNS) as (keyof RecordRow)[];
const PAGE = 10;

export interface RecordTable {
  element: HTMLElement;
  mark: (record: number) => void;
}

/** One row per record, a page at a time. Inputs.table would do, but a keyboard cannot sort it. */
export function recordTable(rows: RecordRow[], onChoose: (record: number) => void): RecordTable {
  let [sortedBy, direction, first, current] = [KEYS[0], 1, 0, 0];
  const body = html`<tbody></tbody>`;
  const place = html`<span role="status"></span>`;
  const headers = KEYS.map(
    (key) => html`<th scope="col">${button(COLUMNS[key], () => sort(key))}</th>`,
  );

  function sort(key: keyof RecordRow): void {
    // The large values are the interesting ones, so measures start with them.
    direction = key === sortedBy ? -direction : key === "name" || key === "record" ? 1 : -1;
    sortedBy = key;
    rows.sort((a, b) => direction * ascending(a[key], b[key]) || a.record - b.record);
    turnTo(0);
  }

  function turnTo(start: number): void {
    if (start < 0 || start >= rows.length) return;
    first = start;
    const cell = (row: RecordRow, key: keyof RecordRow): unknown =>
      key === "name"
        ? html`<button type="button" title=${row.name} onclick=${() => onChoose(row.record)}>
            ${row.name.slice(0, 120)}
          </button>`
        : row[key] === 0 && key !== "length"
          ? "none"
          : grouped(row[key]);
    body.replaceChildren(
      ...rows.slice(first, first + PAGE).map(
        (row) =>
          html`<tr>
            ${KEYS.map((key) => html`<td>${cell(row, key)}</td>`)}
          </tr>`,
      ),
    );
    headers.forEach(
      (header, i) =>
        (header.ariaSort =
          KEYS[i] !== sortedBy ? null : direction > 0 ? "ascending" : "descending"),
    );
    place.textContent = `${grouped(first + 1)}–${grouped(first + body.children.length)} of ${grouped(rows.length)} records`;
    mark(current);
  }

  function mark(record: number): void {
    current = record;
    for (const i of range(body.children.length))
      body.children[i].ariaCurrent = rows[first + i].record === record ? "true" : null;
  }

  function exportRows(): void {
    const lines = rows.map((row) =>
      KEYS.map((key) => (key === "name" ? escapeCsv(row.name) : row[key])),
    );
    download(
      "records.csv",
      "text/csv",
      [KEYS, ...lines].map((line) => `${line.join(",")}\n`),
    );
  }

  turnTo(0);
  const pager =
    rows.length > PAGE
      ? [button("Previous", () => turnTo(first - PAGE)), button("Next", () => turnTo(first + PAGE))]
      : [];
  const element = html`<div>
    <div class="scrolling">
      <table class="sc-records" aria-label="Records">
        <thead>
          <tr>
            ${headers}
          </tr>
        </thead>
        ${body}
      </table>
    </div>
    <div class="sc-row">
      ${pager}<span class="sc-grow">${place}</span>${button("Records as CSV", exportRows)}
    </div>
  </div>`;
  return { element, mark };
}
