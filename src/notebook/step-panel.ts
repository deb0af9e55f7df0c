// What a stepper shows of one step: the figure, the variables, the reason and the listing.
import { html } from "htl";
import { faultyStep } from "../paper/faults.js";
import type { Frame, Trace } from "../paper/trace.js";
import { traceScene } from "../plot/scenes/trace.js";
import type { Analysis } from "../report/analysis.js";
import { count, fold } from "../report/phrases.js";
import { pictureOf } from "./picture.js";
import { viewer } from "./viewer.js";

export interface StepPanel {
  element: HTMLElement;
  load: (analysis: Analysis, trace: Trace) => void;
  show: (step: number) => void;
}

export function stepPanel(): StepPanel {
  const view = viewer();
  const why = html`<p class="sc-why" aria-live="polite"></p>`;
  const variables = html`<div class="sc-row sc-variables"></div>`;
  const listing = html`<ol class="sc-listing" aria-label="Listing"></ol>`;
  let loaded: { analysis: Analysis; trace: Trace };

  function load(analysis: Analysis, trace: Trace): void {
    loaded = { analysis, trace };
    listing.replaceChildren(
      ...trace.listing.map(({ depth, text }) => html`<li style="--depth: ${depth}">${text}</li>`),
    );
  }

  function show(step: number): void {
    const { analysis, trace } = loaded;
    const frame = trace.frames[step];
    const before = new Map(namedValues(trace, trace.frames[step - 1] ?? frame));
    const { i = trace.table.length, m = i } = step === 0 ? { i: 1, m: 1 } : frame.variables;
    // The window turns in pages, so that the letters hold still from step to step.
    const from = Math.max(Math.floor((m - 1) / 8) * 8 - 4, 0);
    view.show(pictureOf(traceScene(analysis, trace, step)), { window: [from, from + 1] });
    why.textContent =
      step === trace.frames.length - 1 ? `${frame.note} ${verdict(analysis, trace)}` : frame.note;
    variables.replaceChildren(
      ...namedValues(trace, frame).map(
        ([name, value]) =>
          html`<span class=${before.get(name) === value ? null : "sc-changed"}
            >${name} = ${value}</span
          >`,
      ),
    );
    Array.from(listing.children).forEach(
      (line, at) => (line.ariaCurrent = at === frame.line ? "step" : null),
    );
  }

  return { element: html`<div>${why}${view.element}${variables}${listing}</div>`, load, show };
}

function namedValues(
  { algorithm }: Trace,
  { variables, candidates, stack }: Frame,
): [string, string][] {
  const lists: Record<string, readonly number[]> =
    algorithm === "pcind" ? { L: candidates, D: stack } : {};
  return [
    ...Object.entries(variables).map(([name, value]): [string, string] => [name, String(value)]),
    ...Object.entries(lists).map(([name, list]): [string, string] => [
      name,
      `{${list.length > 8 ? fold(list) : list.join(", ")}}`,
    ]),
  ];
}

function verdict(analysis: Analysis, trace: Trace): string {
  const { algorithm, result, steps } = trace;
  const isRight = faultyStep(trace) === null;
  if (algorithm === "pcind") {
    const found = `Found: ${fold(result as number[])}, after ${count(steps, "test")}.`;
    return isRight
      ? `${found} That is right.`
      : `${found} That is wrong: the definition gives ${fold(analysis.prefix(analysis.length).covers)}.`;
  }
  if (isRight) return `γ is right, after ${count(steps, "round")} of the ancestor loop.`;
  const gamma = analysis.array("gamma");
  const at = gamma.findIndex((length, i) => length !== result[i]);
  return `The result is wrong: γ[${at + 1}] is ${result[at]}, but the definition gives ${gamma[at]}.`;
}
