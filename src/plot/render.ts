import {
  link,
  type Markish,
  plot,
  type PlotOptions,
  rect,
  type RenderFunction,
  text,
} from "@observablehq/plot";
import { groups } from "d3-array";
import { BOX_STYLES, type Drawing, type Segment } from "./drawing.js";
import { displayable, documentOf, type DocumentOption, standaloneSvg } from "./host.js";
import { MONO, PALETTE, SANS } from "./palette.js";

/** Plots an SVG that is one labelled image, scales down with its container, and shows itself in Jupyter. */
export function plotImage(title: string, options: PlotOptions): SVGSVGElement {
  const svg = plot({ ...options, document: documentOf(options), figure: false }) as SVGSVGElement;
  // Plot labels its groups, which ARIA forbids, and its style sheet assumes a white page.
  for (const group of svg.querySelectorAll("[aria-label]")) group.removeAttribute("aria-label");
  svg.querySelector("style")?.remove();
  svg.setAttribute("style", "display:block;max-width:100%;height:auto;overflow:visible");
  svg.setAttribute("font-family", SANS);
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", title);
  return displayable(svg, () => ({ "image/svg+xml": standaloneSvg(svg), "text/plain": title }));
}

/** Copies each datum's turn to its element, for the animation to find. */
function withOrder(data: { order?: number }[]): RenderFunction {
  return (index, scales, values, dimensions, context, next) => {
    const group = next!(index, scales, values, dimensions, context)!;
    Array.from(group.children).forEach((child, i) => {
      const { order } = data[index[i]];
      if (order !== undefined) child.setAttribute("data-order", String(order));
    });
    return group;
  };
}

const round = (pixels: number): number => Math.round(pixels * 10) / 10;

const CORNERS = {
  x1: (d: Segment): number => round(d.x1),
  x2: (d: Segment): number => round(d.x2),
  y1: (d: Segment): number => round(d.y1),
  y2: (d: Segment): number => round(d.y2),
};

export function render(drawing: Drawing, { document }: DocumentOption = {}): SVGSVGElement {
  const { width, height, boxes, labels, lines } = drawing;
  const colour = (d: Segment): string => PALETTE[d.tone];
  const marks: Markish[] = [
    link(lines, { ...CORNERS, stroke: colour, strokeWidth: 1.3 }),
    groups(boxes, (box) => box.style).map(([style, data]) => {
      const { fill, stroke, dashed } = BOX_STYLES[style];
      return rect(data, {
        ...CORNERS,
        fill: colour,
        fillOpacity: fill,
        stroke: stroke > 0 ? colour : undefined,
        strokeWidth: stroke,
        strokeDasharray: dashed ? "3 2" : undefined,
        rx: style === "bar" ? 0 : 3,
        render: withOrder(data),
      });
    }),
    groups(labels, ({ font, anchor, size }) => `${font} ${anchor} ${size}`).map(([, data]) => {
      const [{ font, anchor, size }] = data;
      return text(data, {
        x: (d: { x: number }) => round(d.x),
        y: (d: { y: number }) => round(d.y),
        text: "text",
        fontSize: size,
        textAnchor: anchor,
        fontFamily: font === "mono" ? MONO : undefined,
        fontWeight: font === "bold" ? 650 : undefined,
        fillOpacity: font === "faint" ? 0.7 : undefined,
        render: withOrder(data),
      });
    }),
  ];
  const pixels = { type: "identity", axis: null } as const;
  return plotImage(drawing.title, {
    document,
    width,
    height,
    margin: 0,
    x: pixels,
    y: pixels,
    color: { type: "identity" },
    marks,
  });
}
