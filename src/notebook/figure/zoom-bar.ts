import { html } from "htl";
import type { Window } from "../../plot/drawing.js";
import { button } from "../widget.js";
import { centred, type Gestures } from "./gestures.js";

/** Buttons that move the window on a long string. */
export function zoomBar(shown: () => Window, on: Gestures): HTMLElement {
  const size = (): number => shown()[1] - shown()[0];
  const turn = (pages: number) => (): void =>
    on.window(centred(shown()[0] + size() * (pages + 0.5), size()));
  const jump = html<HTMLInputElement>`<input
    type="number"
    min="1"
    onchange=${() => jump.valueAsNumber >= 1 && on.window(centred(jump.valueAsNumber, size()))}
  />`;
  return html`<div class="sc-row sc-controls sc-zoom" role="group" aria-label="Window" hidden>
    ${button("←", turn(-1), "Earlier letters")} ${button("→", turn(1), "Later letters")}
    ${button("+", () => on.zoom(1 / 4), "Zoom in")} ${button("−", () => on.zoom(4), "Zoom out")}
    ${button("Letters", () => on.zoom(0))}
    <label>Go to ${jump}</label>
    <span class="sc-hint">or click or drag in the overview</span>
  </div>`;
}
