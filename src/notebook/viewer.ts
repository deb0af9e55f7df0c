// A figure that answers to its reader: it fits its container, explains what is pointed at,
// zooms when the string is long, and exports.
import { html } from "htl";
import type { Drawing, Focus, View, Window } from "../plot/drawing.js";
import { DEFAULT_WIDTH, drawnFrom } from "../plot/figures.js";
import { render } from "../plot/render.js";
import { exportMenu } from "./export-menu.js";
import { centred, type Gestures, listenToKeys, listenToPointer } from "./gestures.js";
import { type Picture, pictureOf } from "./picture.js";
import { button, emit, integerIn, root, VIEW_CHANGE, widthGauge } from "./widget.js";

export interface Viewer {
  element: HTMLElement;
  show: (picture: Picture, view?: Partial<View>) => void;
  /** The window as text for a link, such as "100-250"; undefined if it has not been moved. */
  windowText: () => string | undefined;
}

export function parseWindow(text = ""): Window | undefined {
  const [from, to] = text.split("-").map((part) => integerIn(part, 0, Infinity, -1));
  return from >= 0 && to > from ? [from, to] : undefined;
}

// New figures start at the last measured width, which is nearly always right and spares a redraw.
let lastWidth = DEFAULT_WIDTH;

/** `onPick` gets the length of the prefix that ends where the reader clicks or presses Enter. */
export function viewer(onPick?: (length: number) => void): Viewer {
  const stage = html`<div class="sc-stage"></div>`;
  const caption = html`<p class="sc-caption" aria-live="polite"></p>`;
  const hint = `Point, tap or use the arrow keys.${onPick ? " Click or press Enter to pick that prefix." : ""}`;
  let view: View = { width: lastWidth, isLive: true };
  /** What the figure explains while nothing is pointed at. */
  let restingFocus: Focus | undefined;
  let picture: Picture | undefined;
  let drawing: Drawing | undefined;
  let isWaiting = false;

  function paint(next: Drawing): void {
    drawing = next;
    stage.replaceChildren(render(next));
    const answers = next.rows.length > 0;
    if (answers)
      Object.assign(stage, {
        tabIndex: 0,
        role: "group",
        ariaLabel: "Figure. The arrow keys move through it.",
      });
    else for (const name of ["tabindex", "role", "aria-label"]) stage.removeAttribute(name);
    caption.replaceChildren(
      next.caption || (answers ? html`<span class="sc-hint">${hint}</span>` : ""),
    );
    caption.hidden = !answers;
    zoomBar.hidden = !next.zoom;
  }

  /** Asks for one drawing at a time. What changes in the meantime is drawn next; nothing stale is painted. */
  function redraw(): void {
    if (!picture || isWaiting) return;
    const asked = { picture, view };
    const result = picture.draw(view);
    if (!(result instanceof Promise)) return paint(result);
    isWaiting = true;
    void result
      .then((next) => asked.picture === picture && paint(next))
      .catch((error: Error) => asked.picture === picture && caption.replaceChildren(error.message))
      .finally(() => {
        isWaiting = false;
        if (asked.picture !== picture || asked.view !== view) redraw();
      });
  }

  function change(patch: Partial<View>): void {
    view = { ...view, ...patch };
    redraw();
  }

  // While a worker is drawing, the next gesture starts from the window that was asked for.
  const shown = (): Window =>
    (isWaiting ? view.window : undefined) ?? drawing?.zoom?.window ?? [0, drawing?.length ?? 0];
  const size = (): number => shown()[1] - shown()[0];
  const middle = (): number => (shown()[0] + shown()[1]) / 2;

  const gestures: Gestures = {
    state: () => ({ drawing, focus: view.focus }),
    focus(focus = restingFocus) {
      const isSame = focus?.position === view.focus?.position && focus?.row === view.focus?.row;
      if (!isSame && drawing?.rows.length) change({ focus });
    },
    window(window) {
      const at = view.focus?.position ?? -1;
      change({ window, focus: at >= window[0] && at < window[1] ? view.focus : undefined });
      emit(element, VIEW_CHANGE);
    },
    zoom(factor) {
      const next = Math.max(size() * factor, drawing?.zoom?.legibleSize ?? 1);
      gestures.window(centred(view.focus?.position ?? middle(), next));
    },
    pick: (position) => onPick?.(position + 1),
  };
  listenToPointer(stage, gestures);
  listenToKeys(stage, gestures);

  const jump = html<HTMLInputElement>`<input
    type="number"
    min="1"
    onchange=${() => {
      if (jump.valueAsNumber >= 1) gestures.window(centred(jump.valueAsNumber, size()));
    }}
  />`;
  const zoomBar = html`<div class="sc-row sc-controls" role="group" aria-label="Window">
    ${button("←", () => gestures.window(centred(middle() - size(), size())), "Earlier letters")}
    ${button("→", () => gestures.window(centred(middle() + size(), size())), "Later letters")}
    ${button("+", () => gestures.zoom(1 / 4), "Zoom in")}
    ${button("−", () => gestures.zoom(4), "Zoom out")} ${button("Letters", () => gestures.zoom(0))}
    <label>Go to ${jump}</label>
    <span class="sc-hint">or click or drag in the overview</span>
  </div>`;

  const gauge = widthGauge((width) => {
    if (width === 0) return;
    lastWidth = width;
    if (width !== view.width) change({ width });
  });
  const menu = exportMenu(() => ({
    picture: picture!,
    view: {
      width: view.width,
      window: shown(),
      focus: restingFocus,
      // TikZ is laid out narrower than the screen, and must not lose the letters that the reader sees.
      keepsLetters: size() <= (drawing?.zoom?.legibleSize ?? 0),
    },
  }));
  const element = root(
    "sc-figure",
    gauge,
    stage,
    zoomBar,
    html`<div class="sc-foot">${caption}${menu}</div>`,
  );

  return {
    element,
    show(next, patch) {
      picture = next;
      restingFocus = patch?.focus;
      change({ focus: undefined, window: undefined, ...patch });
    },
    windowText: () => view.window?.join("-"),
  };
}

/** Makes a figure from string-covers/plot interactive, with an export menu. */
export function figure(svg: SVGSVGElement): HTMLElement {
  const origin = drawnFrom.get(svg);
  if (!origin) return root("sc-figure", svg, html`<div class="sc-foot">${exportMenu(svg)}</div>`);
  const { element, show } = viewer();
  show(pictureOf(origin.scene), {
    window: origin.view.window,
    focus: origin.view.focus,
    origin: origin.view.origin,
  });
  return element;
}
