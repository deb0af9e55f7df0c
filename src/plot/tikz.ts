import { escapeLatex } from "../report/escape.js";
import { BOX_STYLES, type Drawing, type Label } from "./drawing.js";
import { PALETTE } from "./palette.js";

/** Laid out this wide, a figure fits the text of LaTeX's article class. */
export const TIKZ_WIDTH = 480;
const POINTS_PER_PIXEL = 0.7;

const ANCHORS = { start: "base west", middle: "base", end: "base east" };
const FONTS: Record<Label["font"], string> = {
  sans: "",
  faint: "",
  bold: "\\bfseries",
  mono: "\\ttfamily",
};

/** A drawing as a tikzpicture, to be \input into a document that loads tikz. */
export function toTikz({ boxes, lines, labels }: Drawing): string {
  const at = (x: number, y: number): string => `(${x.toFixed(1)},${y.toFixed(1)})`;
  const points = (pixels: number): string => (pixels * POINTS_PER_PIXEL).toFixed(1);
  const styles = Object.entries(BOX_STYLES).map(
    ([name, { fill, stroke, dashed }]) =>
      `  sc ${name}/.style={fill=sc#1, fill opacity=${fill}` +
      (stroke > 0 ? `, draw=sc#1, line width=${points(stroke * 0.7)}pt` : "") +
      `${dashed ? ", densely dashed" : ""}},`,
  );
  return [
    "% Needs \\usepackage{tikz}.",
    `\\begin{tikzpicture}[x=${POINTS_PER_PIXEL}pt, y=-${POINTS_PER_PIXEL}pt, inner sep=0pt,`,
    ...styles,
    "]",
    ...Object.entries(PALETTE).map(
      ([tone, hex]) => `\\definecolor{sc${tone}}{HTML}{${hex.slice(1).toUpperCase()}}`,
    ),
    ...lines.map(({ x1, y1, x2, y2, tone }) => `\\draw[sc${tone}] ${at(x1, y1)} -- ${at(x2, y2)};`),
    ...boxes.map(
      ({ x1, y1, x2, y2, tone, style }) =>
        `\\path[sc ${style}=${tone}] ${at(x1, y1)} rectangle ${at(x2, y2)};`,
    ),
    ...labels.map(({ x, y, text, size, anchor, font }) => {
      const whole = Math.round(size * POINTS_PER_PIXEL);
      const options = `anchor=${ANCHORS[anchor]}, font=\\fontsize{${whole}}{${whole}}\\selectfont${FONTS[font]}${font === "faint" ? ", black!65" : ""}`;
      return `\\node[${options}] at ${at(x, y + 0.32 * size)} {${escapeLatex(text)}};`;
    }),
    "\\end{tikzpicture}\n",
  ].join("\n");
}
