// The workbench: input, then the choice of a record and region, then answers.
// Nothing on the page changes until a run has succeeded, so an error or Stop loses nothing.
import { html } from "htl";
import { emit, linkables, root, type State, VIEW_CHANGE, widthGauge } from "../notebook/widget.js";
import { BEYOND_ARRAYS } from "../report/arrays.js";
import { checkInteger, grouped } from "../text/input-error.js";
import { runner } from "../site/worker/runner.js";
import { checkbox, fill, numberField, numberOf, stateOf } from "./form.js";
import { inputPanel, type Samples } from "./input-panel.js";
import type { Entry } from "./entry.js";
import { type RecordTable, recordTable } from "./record-table.js";
import { results } from "./results.js";
import type { Opened } from "./worker/open-record.js";
import { workbenchJob } from "./worker/start.js";

const TYPING_PAUSE_MS = 200;

export function workbench(samples: Samples): HTMLElement {
  const input = inputPanel(samples, () => {
    isInputNew = true;
    schedule();
  });
  const settings = {
    record: numberField(chooseRecord, "1"),
    from: numberField(schedule, "start"),
    to: numberField(schedule, "end"),
    reverse: checkbox(schedule),
    trim: checkbox(schedule),
    beyond: checkbox(schedule),
  };
  const recordCount = html`<span></span>`;
  const recordChoice = html`<label hidden>Record ${settings.record} ${recordCount}</label>`;
  const forLetters = [
    html`<label>Region from ${settings.from}</label>`,
    html`<label>to ${settings.to}</label>`,
    html`<label>${settings.reverse} Reverse complement</label>`,
    html`<label>${settings.trim} Trim N from the ends</label>`,
  ];
  const [main, tabulation, answers] = [runner(workbenchJob), runner(workbenchJob), results()];
  const tableSlot = html`<div></div>`;
  const element = root(
    "sc-workbench",
    widthGauge(() => element.isConnected || answers.close()),
    input.element,
    html`<div class="sc-row">
      ${recordChoice}${forLetters}<label>${settings.beyond} Enhanced covers and seeds</label>
    </div>`,
    main.element,
    tabulation.element,
    tableSlot,
    answers.element,
  );

  let loaded: { entries: Entry[]; state: State } | undefined;
  let isInputNew = true;
  /** A link whose view waits for its input to load. */
  let pendingLink: State | undefined;
  let shown: State = {};
  let table: { entries: Entry[]; options: string; view?: RecordTable } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function schedule(): void {
    main.reset();
    clearTimeout(timer);
    timer = setTimeout(() => void analyse(), TYPING_PAUSE_MS);
  }

  function chooseRecord(): void {
    settings.from.value = settings.to.value = "";
    schedule();
  }

  function adopt(entries: Entry[], state: State, savedArrays?: string[]): void {
    loaded = { entries, state };
    if (pendingLink && pendingLink.kind !== state.kind) pendingLink = undefined;
    const first = entries[0].source;
    if (!pendingLink) {
      settings.record.value = settings.from.value = settings.to.value = "";
      // An export is already the part that was chosen.
      if (savedArrays)
        fill(settings, {
          beyond: BEYOND_ARRAYS.some((name) => savedArrays.includes(name)) ? "1" : "",
        });
      if (!("notation" in first && first.notation === "iupac")) settings.reverse.checked = false;
    }
    recordChoice.hidden = entries.length === 1;
    recordCount.textContent = `of ${grouped(entries.length)}`;
    for (const label of forLetters) label.hidden = first instanceof Int32Array;
  }

  function analyse(): Promise<void> {
    return main.run(async (job, report) => {
      if (isInputNew || !loaded) {
        const state = input.save();
        const { entries, others, savedArrays } = await job.call(
          "load",
          await input.request(),
          report,
        );
        input.offer(others);
        adopt(entries, state, savedArrays);
        isInputNew = false;
      }
      const { entries, state } = loaded!;
      const record = checkInteger("record", numberOf(settings.record) ?? 1, 1, entries.length);
      const selection = {
        from: numberOf(settings.from),
        to: numberOf(settings.to),
        reverse: settings.reverse.checked,
        trim: settings.trim.checked,
      };
      const subject = { entry: entries[record - 1], selection };
      const opened = await job.call(
        "open",
        { ...subject, beyond: settings.beyond.checked },
        report,
      );

      answers.show(job, subject, opened, pendingLink ?? {});
      const isFirst = shown.kind === undefined;
      pendingLink = undefined;
      shown = linkState({ ...state, ...stateOf(settings) }, opened);
      showTable(entries, record);
      if (!isFirst) emit(element, VIEW_CHANGE);
      return true;
    });
  }

  function showTable(entries: Entry[], record: number): void {
    const request = { entries, reverse: settings.reverse.checked, trim: settings.trim.checked };
    const options = String([request.reverse, request.trim]);
    if (table?.view && table.entries === entries && table.options === options)
      return table.view.mark(record);
    const own: typeof table = (table = { entries, options });
    tabulation.reset();
    tableSlot.replaceChildren();
    if (entries.length === 1) return;
    void tabulation.run(async (job, report) => {
      const facts = await job.call("tabulate", request, report);
      const rows = facts.map((row, i) => ({ ...row, record: i + 1, name: entries[i].name }));
      own.view = recordTable(rows, (chosen) => {
        settings.record.valueAsNumber = chosen;
        // The table belongs to what is loaded, even if a later input has failed.
        isInputNew = false;
        chooseRecord();
      });
      own.view.mark(record);
      tableSlot.replaceChildren(own.view.element);
    });
  }

  // A file that misses the widget must not replace the page.
  for (const type of ["dragover", "drop"] as const) {
    addEventListener(type, (event) => {
      if (!element.isConnected || !event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (type === "drop" && event.dataTransfer.files[0])
        input.takeFile(event.dataTransfer.files[0]);
    });
  }

  linkables.set(element, {
    save: () => pendingLink ?? { ...shown, ...answers.save() },
    restore(state) {
      pendingLink = state;
      input.restore(state);
      fill(settings, state);
      isInputNew = true;
      schedule();
    },
  });
  timer = setTimeout(() => void analyse());
  return element;
}

/** A file cannot travel in a link, but the letters of a short record can. */
function linkState(state: State, { typed }: Opened): State {
  if (state.kind !== "file" || !typed) return state;
  const input =
    typed.notation === "table" ? { kind: "table", table: typed.text } : { kind: "text", ...typed };
  return { ...state, file: undefined, record: undefined, ...input };
}
