// The answers for one record: a sentence, the arrays, and the covers of a chosen prefix.
import { html } from "htl";
import type { Picture } from "../notebook/figure/picture.js";
import { viewer } from "../notebook/figure/viewer.js";
import { button, emit, integerIn, type State, VIEW_CHANGE } from "../notebook/widget.js";
import { runner } from "../site/worker/runner.js";
import { numberField } from "./form.js";
import type { Subject } from "./selection.js";
import type { Opened } from "./worker/open-record.js";
import { type WorkbenchJob, workbenchJob } from "./worker/start.js";

export interface Results {
  element: HTMLElement;
  /** Takes over the job, whose worker holds the arrays. */
  show: (job: WorkbenchJob, subject: Subject, opened: Opened, state: State) => void;
  save: () => State;
  close: () => void;
}

export function results(): Results {
  let current: { job: WorkbenchJob; subject: Subject; opened: Opened } | undefined;
  let prefix = 0;
  const name = html`<h2 class="sc-name"></h2>`;
  const answer = html`<p class="sc-answer" aria-live="polite"></p>`;
  const notes = html`<ul class="sc-notes"></ul>`;
  const prefixAnswer = html`<p aria-live="polite"></p>`;
  const prefixField = numberField(
    () => prefixField.value !== "" && pick(prefixField.valueAsNumber),
  );
  const views = { arrays: viewer({ onPick: pick }), covers: viewer() };
  const extras = runner(workbenchJob);
  const extraAnswers = {
    findSliding: html`<p role="status"></p>`,
    findSeed: html`<p role="status"></p>`,
  };

  const ask = (task: keyof typeof extraAnswers) => (): Promise<void> =>
    extras.run(async (job, report) => {
      extraAnswers[task].textContent = await job.call(task, current!.subject, report);
    });
  const onRequest = html`<div class="sc-row">
    ${button("Find sliding covers", ask("findSliding"))}${button("Find the shortest seed", ask("findSeed"))}
  </div>`;
  const element = html`<div class="sc-results" hidden>
    ${name}${answer}${notes}${onRequest}${extras.element}${Object.values(extraAnswers)}
    <h3>Arrays</h3>
    ${views.arrays.element}
    <h3>Covers of a prefix</h3>
    <div class="sc-row">
      <label>Prefix length ${prefixField}</label>${button("Whole", () => pick(Infinity))}
    </div>
    ${prefixAnswer}${views.covers.element}
  </div>`;

  const picture = (job: WorkbenchJob, prefix?: number): Picture => ({
    draw: (view) => job.call("draw", { prefix, view }),
    arrays: (request) => job.call("writeArrays", request),
  });

  function drawPrefix(length: number, chosen?: string): void {
    const { job, opened } = current!;
    const asked = (prefix = Math.min(Math.max(Math.round(length), 1), opened.facts.length));
    prefixField.valueAsNumber = prefix;
    views.covers.show(picture(job, prefix), {}, chosen);
    void job.call("describePrefix", prefix).then(
      (sentence) =>
        job === current?.job && asked === prefix && (prefixAnswer.textContent = sentence),
      // The job was replaced, and its successor writes the sentence.
      () => {},
    );
  }

  function pick(length: number): void {
    drawPrefix(length);
    emit(element, VIEW_CHANGE);
  }

  function close(): void {
    current?.job.stop();
    extras.reset();
  }

  return {
    element,
    close,
    show(job, subject, opened, state) {
      close();
      current = { job, subject, opened };
      const { length, coveredPrefix } = opened.facts;
      element.hidden = false;
      onRequest.hidden = !opened.hasLetters;
      name.textContent = opened.name.length > 160 ? `${opened.name.slice(0, 160)}…` : opened.name;
      answer.textContent = opened.summary;
      notes.replaceChildren(...opened.notes.map((note) => html`<li>${note}</li>`));
      for (const extra of Object.values(extraAnswers)) extra.textContent = "";
      views.arrays.show(picture(job), {}, state.arrays);
      drawPrefix(integerIn(state.prefix, 1, length, coveredPrefix || length), state.covers);
    },
    save: () => ({
      prefix: String(prefix),
      arrays: views.arrays.save(),
      covers: views.covers.save(),
    }),
  };
}
