// The rows that figures are made of. Each has a legible form, and a condensed one for overviews.
import { range, ticks } from "d3-array";
import type { Tile } from "../covers/tiling.js";
import { labelAt } from "../report/phrases.js";
import { grouped } from "../text/input-error.js";
import type { Word } from "../text/word.js";
import type { BoxStyle } from "./drawing.js";
import type { Tone } from "./palette.js";
import { type Pen, textWidth } from "./pen.js";
import type { Track } from "./scene.js";

export const ROW = 22;
const LETTER_SIZE = 14;

function widest(from: number, to: number, width: (i: number) => number): number {
  return Math.max(0, ...range(from, to).map(width));
}

/** The positions. */
export function rulerTrack(length: number): Track {
  return {
    draw(pen) {
      const { from, to, cell, origin } = pen.stretch;
      const [first, last] = [Math.max(from, 0) + origin, Math.min(to, length) - 1 + origin];
      const room = textWidth(grouped(last), 10) + 3;
      const numbers =
        room <= cell
          ? range(first, last + 1)
          : ticks(first, last, ((last - first) * cell) / (room + 34));
      for (const number of numbers.filter(Number.isInteger)) {
        if (room <= cell || pen.x(number - origin) + room / 2 <= pen.x(to) + 4) {
          pen.text(number - origin, 8, grouped(number), "faint", 10);
        }
      }
      return 16;
    },
  };
}

/** The letters, with one ringed if asked. A bare table has none. */
export function lettersTrack(word: Word | null, ringed?: number): Track {
  if (!word) return { draw: () => 0 };
  return {
    label: "x",
    cellWidth: (from, to) => widest(from, to, (i) => textWidth(labelAt(word, i), 13) + 2),
    draw(pen) {
      const { from, to, cell, legible } = pen.stretch;
      if (!legible) {
        pen.box(Math.max(from, 0), Math.min(to, word.length), 4, 8, "plain", "wash");
        return 16;
      }
      const size = cell >= 30 ? 17 : LETTER_SIZE;
      for (let i = Math.max(from, 0); i < Math.min(to, word.length); i++) {
        const label = labelAt(word, i);
        pen.text(
          i,
          12,
          label,
          "mono",
          Math.min(size, Math.floor((cell - (label.length > 2 ? 6 : 1)) / textWidth(label, 1))),
        );
      }
      if (ringed !== undefined) pen.box(ringed, ringed + 1, 1, ROW, "plain", "ring");
      return ROW + 4;
    },
  };
}

export interface ValuesOptions {
  label: string;
  tone: Tone;
  row?: string;
  /** Entries to ring, and in which tone. */
  marked?: (position: number) => Tone | undefined;
  /** The widest value to leave room for, if the values are going to change. */
  largest?: number;
}

/** An array: numbers when there is room, else bars of the greatest value under each pixel. */
export function valuesTrack(values: ArrayLike<number>, options: ValuesOptions): Track {
  const { label, tone, row, marked, largest = 0 } = options;
  return {
    label,
    row,
    cellWidth: (from, to) =>
      widest(from, to, (i) => textWidth(String(Math.max(values[i], largest)), 11) + 3),
    draw(pen) {
      const { from, to, cell, legible } = pen.stretch;
      if (!legible) return drawBars(pen, values, tone, row === "pi");
      for (let i = Math.max(from, 0); i < Math.min(to, values.length); i++) {
        const mark = marked?.(i);
        if (mark) pen.box(i, i + 1, 1, ROW - 2, mark, mark === "fault" ? "broken" : "ring");
        else if (values[i] > 0) pen.box(i, i + 1, 1, ROW - 2, tone, "wash");
        const font = mark ? "bold" : values[i] > 0 ? "sans" : "faint";
        const text = String(values[i]).replace("-", "−");
        pen.text(i, ROW / 2, text, font, cell >= Math.max(26, textWidth(text, 13) + 3) ? 13 : 11);
      }
      return ROW + 1;
    },
  };
}

const BARS_HEIGHT = 30;

function drawBars(pen: Pen, values: ArrayLike<number>, tone: Tone, skipFirst: boolean): number {
  const { from, to, cell } = pen.stretch;
  const size = Math.ceil(2 / cell);
  const starts = range(from, to, size);
  const peaks = starts.map((start) => {
    let peak = 0;
    // π[1] = n would flatten all the rest.
    const first = Math.max(start, skipFirst ? 1 : 0);
    for (let i = first, end = Math.min(start + size, to); i < end; i++)
      if (values[i] > peak) peak = values[i];
    return peak;
  });
  const top = Math.max(...peaks);
  const base = BARS_HEIGHT + 13;
  pen.box(from, to, base, 1, "plain", "wash");
  starts.forEach((start, i) => {
    const height = Math.max((peaks[i] / top) * BARS_HEIGHT, 1.5);
    if (peaks[i] > 0) pen.box(start, start + size, base - height, height, tone, "bar");
  });
  const text =
    top === 0
      ? "all 0"
      : `up to ${grouped(top)}${skipFirst && from === 0 ? " after the first" : ""}`;
  pen.marks.labels.push({
    x: pen.x(to),
    y: pen.top + 6,
    text,
    size: 10,
    anchor: "end",
    font: "faint",
  });
  return base + 4;
}

export interface Span {
  start: number;
  end: number;
  lane: number;
  tone: Tone;
  style: BoxStyle;
  /** Written in the middle, if it fits. */
  text?: string;
  /** The letter to write at each offset from the start. */
  letter?: (offset: number) => string;
  order?: number;
}

/** Draws spans in lanes. Condensed, neighbours that the eye could not part are drawn as one. */
export function drawSpans(pen: Pen, spans: Iterable<Span>, lanes: number): number {
  const { from, to, cell, legible } = pen.stretch;
  const pitch = legible ? ROW : 10;
  const merged = new Map<string, Span>();
  const paint = ({ start, end, lane, tone, style, order }: Span): void => {
    const isSliver = (end - start) * cell < 3;
    pen.box(start, end, lane * pitch + 1, pitch - 3, tone, isSliver ? "bar" : style, order);
  };
  for (const span of spans) {
    const { start, end, lane, tone, text, letter, order } = span;
    if (end <= from || start >= to) continue;
    if (!legible) {
      const last = merged.get(tone + lane);
      if (last && (start - last.end) * cell < 2 && (end - start) * cell < 3) last.end = end;
      else {
        if (last) paint(last);
        merged.set(tone + lane, { ...span });
      }
      continue;
    }
    paint(span);
    const [first, past] = [Math.max(start, from), Math.min(end, to)];
    const y = lane * pitch + pitch / 2 - 0.5;
    if (letter)
      for (let i = first; i < past; i++) pen.text(i, y, letter(i - start), "mono", 12, order);
    else if (text && textWidth(text, 10) <= (past - first) * cell + 1) {
      pen.text(
        (first + past - 1) / 2,
        y,
        text,
        "sans",
        (past - first) * cell > 30 ? 11 : 10,
        order,
      );
    }
  }
  merged.forEach(paint);
  return lanes * pitch + 2;
}

/** The letters of a word from `start` on, for writing inside a span. */
export function lettersFrom(word: Word | null, start: number): Span["letter"] {
  return word ? (offset) => labelAt(word, start + offset) : undefined;
}

/** Tiles as spans in two lanes: a copy changes lane when it overlaps the one before. */
export function* tileSpans(
  tiles: Iterable<Tile>,
  until: number,
  tone: Tone,
  letter: Span["letter"],
): Generator<Span> {
  let [lane, previousEnd, order] = [0, -Infinity, 0];
  for (const { start, end, isGap } of tiles) {
    if (start >= until) return;
    lane = start < previousEnd ? 1 - lane : 0;
    previousEnd = end;
    yield isGap
      ? { start, end, lane, tone: "fault", style: "broken", text: "×", order: order++ }
      : { start, end, lane, tone, style: "tile", letter, order: order++ };
  }
}
