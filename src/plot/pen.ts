import type { BoxStyle, Label, Marks } from "./drawing.js";
import type { Tone } from "./palette.js";

/** A generous estimate, since layout also runs where no text can be measured. */
export function textWidth(text: string, size: number): number {
  const wide = text.match(/[\u2e80-\u{10ffff}]/gu)?.length ?? 0;
  return (Math.min([...text].length, 12 + text.length * 0.8) * 0.6 + wide * 0.6) * size;
}

export interface Stretch {
  from: number;
  to: number;
  left: number;
  cell: number;
  /** Whether a position has room for its letter and numbers. */
  legible: boolean;
  /** The number of the first position. */
  origin: number;
}

/** Draws on one stretch of the string. x is given in positions, y in pixels below `top`. */
export class Pen {
  top = 0;

  constructor(
    readonly marks: Marks,
    readonly stretch: Stretch,
  ) {}

  x(position: number): number {
    const { from, left, cell } = this.stretch;
    return left + (position - from) * cell;
  }

  /** A box over the positions [start, end), cut at the edges of the stretch and never too thin to see. */
  box(
    start: number,
    end: number,
    y: number,
    height: number,
    tone: Tone,
    style: BoxStyle,
    order?: number,
  ): void {
    const { from, to, legible } = this.stretch;
    if (end <= from || start >= to || end <= start) return;
    const inset = legible ? 1 : 0;
    const x1 = start < from ? this.x(from) : this.x(start) + inset;
    const x2 = Math.max(end > to ? this.x(to) : this.x(end) - inset, x1 + 1);
    this.marks.boxes.push({
      x1,
      x2,
      y1: this.top + y,
      y2: this.top + y + height,
      tone,
      style,
      order,
    });
  }

  /** Text centred on a position, which may be fractional. */
  text(
    position: number,
    y: number,
    text: string,
    font: Label["font"],
    size = 12,
    order?: number,
  ): void {
    const { from, to } = this.stretch;
    if (position + 0.5 < from || position + 0.5 > to) return;
    this.marks.labels.push({
      x: this.x(position + 0.5),
      y: this.top + y,
      text,
      size,
      font,
      anchor: "middle",
      order,
    });
  }

  /** A line between the centres of two positions, cut at the edges of the stretch. */
  line(start: number, y1: number, end: number, y2: number, tone: Tone): void {
    const { from, to } = this.stretch;
    const [a, b] = [start + 0.5, end + 0.5];
    if (Math.max(a, b) < from || Math.min(a, b) > to) return;
    const point = (x: number, y: number): [number, number] => {
      const cut = Math.min(Math.max(x, from), to);
      return [this.x(cut), this.top + (cut === x ? y : y1 + ((y2 - y1) * (cut - a)) / (b - a))];
    };
    const [p, q] = [point(a, y1), point(b, y2)];
    this.marks.lines.push({ x1: p[0], y1: p[1], x2: q[0], y2: q[1], tone });
  }
}
