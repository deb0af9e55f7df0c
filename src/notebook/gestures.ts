// Pointer, touch and keyboard on a figure, turned into a focus, a window or a pick.
import { html } from "htl";
import type { Band, Drawing, Focus, Window } from "../plot/drawing.js";

export interface Gestures {
  state: () => { drawing?: Drawing; focus?: Focus };
  focus: (focus: Focus | undefined) => void;
  window: (window: Window) => void;
  zoom: (factor: number) => void;
  pick: (position: number) => void;
}

const DRAG_PIXELS = 6;

export function listenToPointer(stage: HTMLElement, on: Gestures): void {
  const brush = html`<div class="sc-brush"></div>`;
  let down: { band: Band; position: number; x: number } | undefined;

  function locate(
    event: PointerEvent,
    within?: Band,
  ): { band: Band; position: number; x: number } | undefined {
    const { drawing } = on.state();
    const box = stage.querySelector("svg")?.getBoundingClientRect();
    if (!drawing || !box) return undefined;
    const scale = drawing.width / box.width;
    const [x, y] = [event.clientX - box.left, (event.clientY - box.top) * scale];
    const band = within ?? drawing.bands.find(({ top, bottom }) => top <= y && y < bottom);
    if (!band) return undefined;
    const position = band.from + Math.floor((x * scale - band.left) / band.cell);
    return {
      band,
      x,
      position: Math.min(Math.max(position, band.from, 0), band.to - 1, drawing.length - 1),
    };
  }

  stage.onpointerdown = (event) => {
    down = event.button === 0 ? locate(event) : undefined;
    if (down) stage.setPointerCapture(event.pointerId);
  };
  stage.onpointermove = (event) => {
    const at = locate(event, down?.band);
    if (at && down && on.state().drawing?.zoom && Math.abs(at.x - down.x) > DRAG_PIXELS) {
      Object.assign(brush.style, {
        left: `${Math.min(at.x, down.x)}px`,
        width: `${Math.abs(at.x - down.x)}px`,
      });
      stage.append(brush);
    } else if (at && !at.band.isOverview) on.focus({ position: at.position, row: at.band.row });
  };
  stage.onpointerup = (event) => {
    const [from, to] = [down, locate(event, down?.band)];
    const zoom = on.state().drawing?.zoom;
    down = undefined;
    brush.remove();
    if (!from || !to) return;
    if (zoom && Math.abs(to.x - from.x) > DRAG_PIXELS) {
      on.window([Math.min(from.position, to.position), Math.max(from.position, to.position) + 1]);
    } else if (zoom && to.band.isOverview)
      on.window(centred(to.position, zoom.window[1] - zoom.window[0]));
    else {
      on.focus({ position: to.position, row: to.band.row });
      on.pick(to.position);
    }
  };
  stage.onpointercancel = () => {
    down = undefined;
    brush.remove();
  };
  // A finger leaves as soon as it lifts, and its reader still wants to see the answer.
  stage.onpointerleave = (event) =>
    event.pointerType === "mouse" && !stage.matches(":focus") && on.focus(undefined);
}

export function centred(position: number, size: number): Window {
  const from = Math.max(Math.round(position - size / 2), 0);
  return [from, from + Math.round(size)];
}

export function listenToKeys(stage: HTMLElement, on: Gestures): void {
  stage.onkeydown = (event) => {
    const { drawing, focus } = on.state();
    if (!drawing || drawing.rows.length === 0 || event.altKey || event.ctrlKey || event.metaKey)
      return;
    const { rows, length, zoom } = drawing;
    const [from, to] = zoom?.window ?? [0, length];
    const position = focus?.position ?? from;
    const row = Math.max(rows.indexOf(focus?.row ?? ""), 0);

    function move(target: number, rowStep = 0): void {
      const next = Math.min(Math.max(target, 0), length - 1);
      if (next < from || next >= to) on.window(centred(next, to - from));
      on.focus({
        position: next,
        row: rows[Math.min(Math.max(row + rowStep, 0), rows.length - 1)],
      });
    }

    const step = focus ? 1 : 0;
    const action = {
      ArrowLeft: () => move(position - step),
      ArrowRight: () => move(position + step),
      ArrowUp: () => move(position, -step),
      ArrowDown: () => move(position, step),
      PageUp: () => move(position - (to - from)),
      PageDown: () => move(position + (to - from)),
      Home: () => move(0),
      End: () => move(length - 1),
      Enter: () => on.pick(position),
      Escape: () => on.focus(undefined),
      "+": () => on.zoom(1 / 4),
      "-": () => on.zoom(4),
    }[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  };
  stage.onblur = () => on.focus(undefined);
}
