// A figure laid out in pixels. It is plain data: a worker can post it, and Plot or TikZ can draw it.
import type { Tone } from "./palette.js";

/** How each kind of box looks. Dashes mark what fails, so that colour is never the only signal. */
export const BOX_STYLES = {
  wash: { fill: 0.13, stroke: 0, dashed: false },
  bar: { fill: 0.9, stroke: 0, dashed: false },
  tile: { fill: 0.2, stroke: 1, dashed: false },
  broken: { fill: 0.1, stroke: 1.2, dashed: true },
  ring: { fill: 0.12, stroke: 2, dashed: false },
} as const;

export type BoxStyle = keyof typeof BOX_STYLES;

export interface Segment {
  x1: number;
  y1: number;
  x2: number;
  y2: number;
  tone: Tone;
}

export interface Box extends Segment {
  style: BoxStyle;
  /** Its turn, when copies are laid one by one. */
  order?: number;
}

export interface Label {
  x: number;
  y: number;
  text: string;
  size: number;
  anchor: "start" | "middle" | "end";
  font: "sans" | "bold" | "faint" | "mono";
  order?: number;
}

/** A strip of the figure, for finding what lies under a pointer. */
export interface Band {
  top: number;
  bottom: number;
  /** Position `from` starts at x = `left`, and each takes `cell` pixels. */
  left: number;
  cell: number;
  from: number;
  to: number;
  row?: string;
  isOverview: boolean;
}

export interface Marks {
  boxes: Box[];
  labels: Label[];
  lines: Segment[];
  bands: Band[];
}

export type Window = readonly [from: number, to: number];

export interface Drawing extends Marks {
  width: number;
  height: number;
  title: string;
  length: number;
  /** The part shown under the overview, and how many letters fit there. Null if the whole is legible. */
  zoom: { window: Window; legibleSize: number } | null;
  /** The rows that the keyboard moves through; none if the figure explains nothing. */
  rows: string[];
  caption: string;
}

/** The entry being pointed at. */
export interface Focus {
  position: number;
  row?: string;
}

export interface View {
  width: number;
  window?: Window;
  focus?: Focus;
  origin?: 0 | 1;
  /** Whether a reader can point at it. */
  isLive?: boolean;
  /** Wraps a window that is too long for one line of letters, instead of condensing it. */
  keepsLetters?: boolean;
}
