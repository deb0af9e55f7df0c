// PCInd's memory after each position, as the paper tabulates it.
import { range } from "d3-array";
import { html } from "htl";
import { examples } from "../paper/examples.js";
import type { Trace } from "../paper/trace.js";
import { dataTable } from "./data-table.js";

interface Round {
  i: number;
  maxlive: Iterable<number>;
  candidates: readonly number[];
}

function roundsOf({ table, frames }: Trace): Round[] {
  return range(2, table.length + 1).map((i) => {
    const { maxlive, candidates } = frames.findLast(({ variables }) => variables.i === i)!;
    return { i, maxlive, candidates };
  });
}

export function roundsTable(trace: Trace): HTMLElement {
  return dataTable(
    "PCInd's memory after each position",
    ["After i", ...range(1, trace.table.length + 1).map(String), "L"],
    roundsOf(trace).map(({ i, maxlive, candidates }) => [
      html`<b>${i}</b>`,
      ...Array.from(maxlive, (value) => String(value).replace("-", "−")),
      html`<code>{${candidates.join(", ")}}</code>`,
    ]),
  );
}

export function isAsPrinted(trace: Trace): boolean {
  const written = (rounds: Round[]): string =>
    JSON.stringify(rounds.map(({ maxlive, candidates }) => [[...maxlive], candidates]));
  return written(roundsOf(trace)) === written(examples.pcind.printed.rounds!);
}
