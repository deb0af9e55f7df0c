import { html } from "htl";
import { button, messageBox, widthGauge } from "../notebook/widget.js";
import { Job, Stopped } from "./job.js";
import type { Progress } from "./worker/protocol.js";

/** Does the work. It returns true to keep the job's worker, which is then its own to stop. */
type Work = (job: Job, report: (progress: Progress) => void) => Promise<boolean | void>;

export interface Runner {
  /** A progress bar with Stop, and the place of errors. */
  element: HTMLElement;
  /** Stops what is running and starts this, so an older result can never arrive after a newer one. */
  run: (work: Work) => Promise<void>;
  /** Stops what is running, and clears the message. */
  reset: () => void;
}

export function runner(): Runner {
  const bar = html<HTMLProgressElement>`<progress max="1" aria-label="Progress"></progress>`;
  const stage = html`<span></span>`;
  const status = html`<span role="status"></span>`;
  const message = messageBox();
  const busy = html`<div class="sc-row" hidden>
    ${bar}${button("Stop", () => current?.stop())}${stage}
  </div>`;
  const element = html`<div class="sc-runner">
    ${widthGauge(() => element.isConnected || reset())}${busy}${status}${message}
  </div>`;
  let current: Job | undefined;

  function report({ label, share }: Progress): void {
    stage.textContent = label;
    if (share === undefined) bar.removeAttribute("value");
    else bar.value = share;
  }

  function reset(): void {
    current?.stop();
    current = undefined;
    busy.hidden = true;
    status.textContent = message.textContent = "";
  }

  async function run(work: Work): Promise<void> {
    reset();
    const job = (current = new Job());
    busy.hidden = false;
    report({ label: "Starting…" });
    try {
      if (!(await work(job, (progress) => job === current && report(progress)))) job.stop();
    } catch (error) {
      job.stop();
      if (job === current)
        (error instanceof Stopped ? status : message).textContent = (error as Error).message;
    }
    if (job !== current) return;
    current = undefined;
    busy.hidden = true;
  }

  return { element, run, reset };
}
