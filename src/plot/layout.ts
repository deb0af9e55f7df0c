// Gives a scene a size. A short string takes one line and a longer one wraps like text.
// Past that the figure is an overview of the whole, with a window on a part beneath it.
import { max, range } from "d3-array";
import { stretch } from "../report/phrases.js";
import { checkChoice, InputError, quote } from "../text/input-error.js";
import type { Drawing, Focus, Label, Marks, View, Window } from "./drawing.js";
import { Pen, type Stretch, textWidth } from "./pen.js";
import type { Scene, Track } from "./scene.js";
import { rulerTrack } from "./tracks.js";

const NARROWEST_CELL = 10;
const WIDEST_CELL = 46;
const NARROWEST_FIGURE = 200;
const RIGHT_MARGIN = 4;

/** The figure so far, from the top down. */
class Sheet {
  readonly marks: Marks = { boxes: [], labels: [], lines: [], bands: [] };
  y = 2;

  constructor(
    readonly width: number,
    readonly left: number,
  ) {}

  paragraph(text: string, font: Label["font"]): void {
    const lines = [""];
    for (const word of text.split(" ")) {
      const longer = `${lines.at(-1)} ${word}`.trimStart();
      if (textWidth(longer, 12) > this.width && lines.at(-1)) lines.push(word);
      else lines[lines.length - 1] = longer;
    }
    for (const line of lines) {
      this.marks.labels.push({ x: 1, y: this.y + 12, text: line, size: 12, anchor: "start", font });
      this.y += 16;
    }
    this.y += 6;
  }

  block(
    tracks: Track[],
    part: Stretch,
    { headings = true, isOverview = false, focus }: BlockOptions,
  ): void {
    const pen = new Pen(this.marks, part);
    const start = this.y;
    for (const { label, heading, row, draw } of tracks) {
      if (heading && headings) {
        this.y += 6;
        this.paragraph(heading, "sans");
      }
      const top = (pen.top = this.y);
      const height = draw(pen);
      this.y += height;
      if (height === 0) continue;
      this.marks.bands.push({ ...part, top, bottom: this.y, row, isOverview });
      const y = top + (part.legible ? 11 : height / 2);
      if (label)
        this.marks.labels.push({
          x: this.left - 7,
          y,
          text: label,
          size: 12,
          anchor: "end",
          font: "bold",
        });
    }
    pen.top = start;
    if (focus)
      pen.box(
        focus.position,
        focus.position + 1,
        0,
        this.y - start,
        "plain",
        part.legible ? "wash" : "bar",
      );
  }

  legend(entries: Scene["legend"]): void {
    let x = 1;
    for (const [tone, style, text] of entries) {
      const size = 22 + textWidth(text, 11) + 10;
      if (x > 1 && x + size > this.width + 10) [x, this.y] = [1, this.y + 18];
      this.marks.boxes.push({ x1: x, x2: x + 16, y1: this.y + 4, y2: this.y + 15, tone, style });
      this.marks.labels.push({
        x: x + 21,
        y: this.y + 10,
        text,
        size: 11,
        anchor: "start",
        font: "faint",
      });
      x += size;
    }
    if (entries.length > 0) this.y += 20;
  }
}

interface BlockOptions {
  headings?: boolean;
  isOverview?: boolean;
  focus?: Focus;
}

export function layOut(scene: Scene, view: View): Drawing {
  if (!(Number.isFinite(view.width) && view.width > 0)) {
    throw new InputError(
      `The width must be a positive number of pixels, not ${quote(view.width)}.`,
    );
  }
  const origin = Number(checkChoice("origin", String(view.origin ?? 1), ["0", "1"]));
  const width = Math.max(Math.floor(view.width), NARROWEST_FIGURE);
  const length = scene.length ?? scene.analysis.length;
  const focus =
    view.focus && view.focus.position in scene.analysis.pi && view.focus.position < length
      ? view.focus
      : undefined;
  const tracks = [rulerTrack(length), ...scene.tracks(focus)].filter(
    (track) => !track.needsFocus || focus || view.isLive,
  );
  const left = Math.ceil(max(tracks, ({ label = "" }) => textWidth(label, 12.5))!) + 10;
  const room = width - left - RIGHT_MARGIN;
  const sheet = new Sheet(width, left);
  const cellFor = (from: number, to: number): number =>
    Math.min(
      Math.max(NARROWEST_CELL, ...tracks.map((track) => track.cellWidth?.(from, to) ?? 0)),
      room,
    );

  function drawWrapped(): void {
    const [before, after] = scene.overhang ?? [0, 0];
    const columns = before + length + after;
    const needed = cellFor(0, length);
    const lines = Math.ceil(columns / Math.floor(room / needed));
    const perLine = Math.ceil(columns / lines);
    const cell = Math.min(room / perLine, Math.max(WIDEST_CELL, needed + 16));
    for (const line of range(lines)) {
      const from = line * perLine - before;
      const to = Math.min(from + perLine, length + after);
      sheet.block(
        tracks,
        { from, to, left, cell, legible: true, origin },
        { headings: line === 0, focus },
      );
      sheet.y += line < lines - 1 ? 10 : 2;
    }
  }

  function drawWindowed(): Drawing["zoom"] {
    const fitting = (from: number): number =>
      Math.min(
        Math.floor(
          room / cellFor(from, Math.min(from + Math.floor(room / NARROWEST_CELL), length)),
        ),
        length,
      );
    const start = Math.min(Math.max(Math.floor(view.window?.[0] ?? 0), 0), length - 1) || 0;
    const legibleSize = fitting(start);
    const asked = view.window ? Math.floor(view.window[1] - view.window[0]) : 0;
    const size = Math.min(Math.max(asked || 0, legibleSize), length);
    const from = Math.min(start, length - size);
    const window: Window = [from, from + size];

    const whole = { from: 0, to: length, left, cell: room / length, legible: false, origin };
    const overview = drawOverview(scene, sheet, whole);
    overview.box(...window, 15, sheet.y - overview.top - 15, "plain", "ring");
    sheet.y += 6;
    sheet.paragraph(`Positions ${stretch(...window, origin)}, framed above:`, "bold");
    const perLine = view.keepsLetters ? Math.ceil(size / Math.ceil(size / legibleSize)) : size;
    for (const first of range(...window, perLine)) {
      const to = Math.min(first + perLine, window[1]);
      const legible = perLine <= legibleSize;
      const part = { from: first, to, left, cell: room / perLine, legible, origin };
      if (first > from) sheet.y += 10;
      sheet.block(tracks, part, { headings: false, focus });
    }
    return { window, legibleSize };
  }

  let zoom: Drawing["zoom"] = null;
  if (length === 0) sheet.paragraph("The empty string: nothing to draw.", "faint");
  else {
    if (length <= (scene.wrapUpTo ?? 64)) drawWrapped();
    else zoom = drawWindowed();
    if (scene.note) sheet.paragraph(scene.note, "faint");
    sheet.y += 3;
    sheet.legend(scene.legend);
  }
  const named = tracks.flatMap(({ row }) => row ?? []);
  return {
    ...sheet.marks,
    width,
    height: Math.ceil(sheet.y) + 2,
    title: scene.title,
    length,
    zoom,
    rows: !scene.explain || length === 0 ? [] : named.length > 0 ? named : [""],
    caption: (focus && scene.explain?.(focus)) ?? "",
  };
}

// An overview reads every entry, and neither zooming nor pointing changes it.
const overviews = new WeakMap<Scene, { key: string; sheet: Sheet }>();

/** Opens the sheet with the overview, and returns a pen at its top. */
function drawOverview(scene: Scene, sheet: Sheet, whole: Stretch): Pen {
  const key = JSON.stringify([sheet.width, whole]);
  if (overviews.get(scene)?.key !== key) {
    const own = new Sheet(sheet.width, sheet.left);
    own.block([rulerTrack(whole.to), ...scene.tracks()], whole, { isOverview: true });
    // A figure of a bare table with no borders still needs a strip to point at.
    own.y = Math.max(own.y, 34);
    own.marks.bands.push({ ...whole, top: 0, bottom: own.y, isOverview: true });
    overviews.set(scene, { key, sheet: own });
  }
  const pen = new Pen(sheet.marks, whole);
  pen.top = sheet.y;
  const { marks, y } = overviews.get(scene)!.sheet;
  Object.assign(sheet.marks, structuredClone(marks));
  sheet.y = y;
  return pen;
}
