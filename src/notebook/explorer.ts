import { html } from "htl";
import { arrayScene } from "../plot/scenes/arrays.js";
import { coverScene } from "../plot/scenes/covers.js";
import { analyse } from "../report/analysis.js";
import type { ArrayName } from "../report/arrays.js";
import { firstLetters } from "../report/phrases.js";
import { coverNoun, factsOf, summarise, summarisePrefix } from "../report/summary.js";
import { grouped } from "../text/input-error.js";
import type { Word } from "../text/word.js";
import { layCopies } from "./animate.js";
import { pictureOf } from "./picture.js";
import { type InputOptions, wordBox } from "./source-input.js";
import { parseWindow, viewer } from "./viewer.js";
import {
  button,
  emit,
  integerIn,
  linkables,
  root,
  type State,
  VIEW_CHANGE,
  widget,
  type Widget,
} from "./widget.js";

/** The explorer works on the page's own thread, where a self-similar word of this size takes under a second. */
export const MAX_EXPLORER_LETTERS = 20_000;

export interface ExplorerOptions extends InputOptions {
  /** The arrays to show under the covers. The default is π, β and γ; an empty list hides them. */
  rows?: readonly ArrayName[];
}

/** A box for a word, with its covers and arrays drawn beneath. Its value is the `Word`. */
export function explorer(
  initial: string | Word = "abaababaaba",
  options: ExplorerOptions = {},
): Widget<Word, string | Word> {
  const { rows } = options;
  const input = wordBox(initial, {
    maxLength: MAX_EXPLORER_LETTERS,
    remedy: "Use a shorter part, or the site's workbench, which takes whole genomes.",
    ...options,
  });
  const answer = html`<p class="sc-answer" aria-live="polite"></p>`;
  const slider = html<HTMLInputElement>`<input
    type="range"
    min="1"
    step="1"
    oninput=${() => pick(slider.valueAsNumber)}
  />`;
  const readout = html`<span></span>`;
  const prefixAnswer = html`<p></p>`;
  const bestHeading = html`<strong></strong>`;
  const views = { covers: viewer(), best: viewer(), arrays: viewer(pick) };
  const best = html`<div>
    <p>${bestHeading}</p>
    ${views.best.element}
  </div>`;
  const controls = html`<div class="sc-row sc-controls">
    ${button("Replay", () => layCopies(element))}
    <label class="sc-grow">Prefix ${slider}</label>${readout}
  </div>`;
  const element = root(
    "sc-explorer",
    input,
    answer,
    prefixAnswer,
    views.covers.element,
    controls,
    best,
    rows?.length === 0 ? "" : views.arrays.element,
  );

  function drawPrefix(prefix: number, state: State = {}): void {
    const analysis = analyse(input.value);
    slider.valueAsNumber = prefix;
    readout.textContent = `${grouped(prefix)} of ${grouped(analysis.length)}`;
    prefixAnswer.textContent = prefix < analysis.length ? summarisePrefix(analysis, prefix) : "";
    views.covers.show(pictureOf(coverScene(analysis, { prefix })), {
      window: parseWindow(state.covers),
    });
  }

  function pick(prefix: number): void {
    drawPrefix(prefix);
    emit(element, VIEW_CHANGE);
  }

  function draw(state: State = {}): void {
    const analysis = analyse(input.value);
    const { length, coveredPrefix } = factsOf(analysis);
    answer.textContent = summarise(analysis);
    slider.max = String(length);
    controls.hidden = length < 2;
    drawPrefix(integerIn(state.prefix, Math.min(1, length), length, length), state);
    best.hidden = coveredPrefix === 0 || coveredPrefix === length;
    if (!best.hidden) {
      bestHeading.textContent = `The longest prefix with a ${coverNoun(analysis)}: ${firstLetters(coveredPrefix)}`;
      const lengths = analysis.prefix(coveredPrefix).covers.slice(0, 1);
      views.best.show(pictureOf(coverScene(analysis, { prefix: coveredPrefix, lengths })), {
        window: parseWindow(state.best),
      });
    }
    if (rows?.length !== 0)
      views.arrays.show(pictureOf(arrayScene(analysis, { rows })), {
        window: parseWindow(state.arrays),
      });
  }

  input.addEventListener("input", () => {
    draw();
    layCopies(element, "edit");
    emit(element);
  });
  draw();
  // The first drawing is made again once the width is known, so the show starts after that.
  requestAnimationFrame(() =>
    requestAnimationFrame(() => element.isConnected && layCopies(element)),
  );

  const box = linkables.get(input)!;
  function set(word: string | Word): void {
    input.value = word;
    draw();
  }
  return widget(
    element,
    { get: () => input.value, set },
    {
      save: () => ({
        ...box.save(),
        prefix: slider.value,
        ...Object.fromEntries(
          Object.entries(views).map(([name, view]) => [name, view.windowText()]),
        ),
      }),
      restore(state) {
        box.restore(state);
        draw(state);
      },
    },
  );
}
