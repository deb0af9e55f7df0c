import { html } from "htl";
import { type Algorithm, pcindTrace, pcrTrace, type Trace } from "../paper/trace.js";
import { type Variant, VARIANTS } from "../paper/variant.js";
import { analyse } from "../report/analysis.js";
import type { Source } from "../tables/source.js";
import { checkChoice, checkInteger, grouped } from "../text/input-error.js";
import type { Word } from "../text/word.js";
import { type InputOptions, type Mode, sourceInput } from "./source-input.js";
import { stepPanel } from "./step-panel.js";
import {
  attempt,
  button,
  choose,
  emit,
  integerIn,
  linkables,
  messageBox,
  root,
  select,
  widget,
  type Widget,
  widthGauge,
} from "./widget.js";

export interface StepperValue {
  input: Word | Int32Array;
  algorithm: Algorithm;
  variant: Variant;
  /** An index into the trace's frames. */
  step: number;
}

/** Any part of the value can be set; the rest stays. */
export type StepperSetting = Partial<Omit<StepperValue, "input"> & { input: Source }>;

export type StepperOptions = InputOptions<Mode> & Omit<StepperSetting, "input">;

const TRACERS = { pcr: pcrTrace, pcind: pcindTrace };
const PLAY_INTERVAL_MS = 900;

/** PCR or PCInd, line by line. */
export function stepper(
  initial: Source = "abababaaba",
  options: StepperOptions = {},
): Widget<StepperValue, StepperSetting> {
  const input = sourceInput(initial, options);
  const algorithms = select({ pcr: "PCR", pcind: "PCInd" }, edit);
  const variants = select({ repaired: "repaired", published: "as published" }, edit);
  const message = messageBox();
  const panel = stepPanel();
  const scrubber = html<HTMLInputElement>`<input
    type="range"
    min="0"
    step="1"
    aria-label="Step"
    oninput=${() => seek(scrubber.valueAsNumber)}
  />`;
  const counter = html`<span></span>`;
  const play = button("Play", togglePlay);
  const back = button("Back", () => seek(value.step - 1));
  const forward = button("Forward", () => seek(value.step + 1));
  const deck = html`<div
    tabindex="0"
    role="group"
    aria-label="Steps. The arrow keys go back and forward."
    onkeydown=${onKey}
  >
    <div class="sc-row sc-controls">
      ${button("Start", () => seek(0))}${back}${play}${forward}${button("Next position", () => seek(nextPosition()))}${button("End", () => seek(Infinity))}
    </div>
    <div class="sc-row">${scrubber}${counter}</div>
    ${panel.element}
  </div>`;
  const element = root(
    "sc-stepper",
    widthGauge((width) => width === 0 && pause()),
    input,
    html`<div class="sc-row">
      <label>Algorithm ${algorithms}</label><label>Variant ${variants}</label>
    </div>`,
    message,
    deck,
  );
  let trace: Trace | undefined;
  let value: StepperValue;
  let timer: ReturnType<typeof setInterval> | undefined;
  const lastStep = (): number => (trace?.frames.length ?? 1) - 1;

  /** Traces what the controls say. A refusal is shown in words, and the last run stays. */
  function load(step: number): boolean {
    pause();
    const next = {
      input: input.value,
      algorithm: algorithms.value as Algorithm,
      variant: variants.value as Variant,
      step: 0,
    };
    const isLoaded = attempt(message, () => {
      trace = TRACERS[next.algorithm](next.input, next);
      panel.load(analyse(next.input), trace);
    });
    if (isLoaded || !trace) value = next;
    deck.hidden = !trace;
    if (isLoaded) show(step);
    return isLoaded;
  }

  function show(step: number): void {
    value = { ...value, step: Math.min(Math.max(step, 0), lastStep()) };
    scrubber.max = String(lastStep());
    scrubber.valueAsNumber = value.step;
    counter.textContent =
      scrubber.ariaValueText = `Step ${grouped(value.step + 1)} of ${grouped(lastStep() + 1)}`;
    back.ariaDisabled = String(value.step === 0);
    forward.ariaDisabled = String(value.step === lastStep());
    panel.show(value.step);
  }

  function edit(): void {
    if (load(0)) emit(element);
  }

  function seek(step: number): void {
    pause();
    show(step);
    emit(element);
  }

  function nextPosition(): number {
    const { frames } = trace!;
    const here = frames[value.step].variables.i;
    const next = frames.findIndex(
      ({ variables: { i } }, step) => step > value.step && i !== undefined && i !== here,
    );
    return next === -1 ? lastStep() : next;
  }

  function pause(): void {
    clearInterval(timer);
    timer = undefined;
    play.textContent = "Play";
  }

  function togglePlay(): void {
    if (timer !== undefined) return pause();
    const advance = (step: number): void => {
      show(step);
      emit(element);
      if (value.step === lastStep()) pause();
    };
    play.textContent = "Pause";
    timer = setInterval(
      () => (element.isConnected ? advance(value.step + 1) : pause()),
      PLAY_INTERVAL_MS,
    );
    advance(value.step === lastStep() ? 0 : value.step + 1);
  }

  function onKey(event: KeyboardEvent): void {
    const target = event.target as Element;
    if (target.matches("input, select") || event.altKey || event.ctrlKey || event.metaKey) return;
    const action = {
      ArrowLeft: () => seek(value.step - 1),
      ArrowRight: () => seek(event.shiftKey ? nextPosition() : value.step + 1),
      Home: () => seek(0),
      End: () => seek(Infinity),
      " ": target === deck ? togglePlay : undefined,
    }[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }

  function set(setting: StepperSetting): void {
    const {
      algorithm = algorithms.value,
      variant = variants.value,
      step = value?.step ?? 0,
    } = setting;
    checkChoice("algorithm", algorithm, Object.keys(TRACERS));
    checkChoice("variant", variant, VARIANTS);
    checkInteger("step", step, 0);
    if (setting.input !== undefined) input.value = setting.input;
    algorithms.value = algorithm;
    variants.value = variant;
    load(step);
  }

  input.addEventListener("input", edit);
  set(options);
  const box = linkables.get(input)!;
  return widget(
    element,
    { get: () => value, set },
    {
      // A link counts steps from 1, as the page does.
      save: () => ({
        ...box.save(),
        algorithm: algorithms.value,
        variant: variants.value,
        step: String(value.step + 1),
      }),
      restore(state) {
        box.restore(state);
        choose(algorithms, state.algorithm);
        choose(variants, state.variant);
        load(integerIn(state.step, 1, Infinity, 1) - 1);
      },
    },
  );
}
