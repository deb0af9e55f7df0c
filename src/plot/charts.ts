// Charts of work against the length n.
import { axisX, axisY, dot, gridY, line, type Markish, text } from "@observablehq/plot";
import { groups, max, range } from "d3-array";
import { DISTRIBUTIONS, type Measurement } from "../paper/experiment.js";
import { pcindGrowth, pcrGrowth } from "../paper/growth.js";
import { checkChoice, checkInteger, grouped } from "../text/input-error.js";
import type { DocumentOption } from "./host.js";
import { PALETTE, SERIES } from "./palette.js";
import { DEFAULT_WIDTH, plotImage } from "./render.js";

export interface ChartOptions extends DocumentOption {
  width?: number;
}

interface Series {
  label: string;
  points: [x: number, y: number][];
  colour: string;
  /** Measurements are symbols; a formula is a line with this dash. */
  look: { symbol: "circle" | "square" | "triangle" | "diamond" } | { dash: string; key: string };
}

const COMPACT = new Intl.NumberFormat("en-US", { notation: "compact", maximumFractionDigits: 2 });

const SOLID = { dash: "none", key: "──" };
const DASHED = { dash: "5 4", key: "╌╌" };

interface Axes {
  name: string;
  title: string;
  y: string;
  logX?: boolean;
  logY?: boolean;
}

/** A chart that can be drawn again at any width. */
export interface Chart {
  /** For an exported file. */
  name: string;
  draw: (width: number) => SVGSVGElement;
}

/** What each chart was drawn from, so that a widget can fit it to its container. */
export const chartOf = new WeakMap<SVGSVGElement, Chart>();

function chart(series: Series[], axes: Axes, options: ChartOptions): SVGSVGElement {
  const svg = plotSeries(series, axes, options);
  chartOf.set(svg, {
    name: axes.name,
    draw: (width) => plotSeries(series, axes, { ...options, width }),
  });
  return svg;
}

function plotSeries(
  series: Series[],
  { title, y, logX, logY }: Axes,
  { width = DEFAULT_WIDTH, document }: ChartOptions,
): SVGSVGElement {
  const marginTop = 20 * series.length + 36;
  const marks = series.map(({ label, points, colour, look }, i): Markish => {
    const shown = points.filter((point) => !logY || point[1] > 0);
    const key = { frameAnchor: "top-left", dx: -42, dy: 20 * i + 10 - marginTop } as const;
    const legend = text([label], { ...key, dx: -26, lineAnchor: "middle" });
    return "symbol" in look
      ? [
          dot(shown, { ...look, fill: colour, r: shown.length > 200 ? 1.5 : 3 }),
          dot([0], { ...key, ...look, fill: colour, r: 4 }),
          legend,
        ]
      : [
          line(shown, { stroke: colour, strokeDasharray: look.dash }),
          text([look.key], { ...key, dx: -50, lineAnchor: "middle", fill: colour }),
          legend,
        ];
  });
  const svg = plotImage(title, {
    document,
    width,
    height: marginTop + Math.min(Math.max(width * 0.45, 260), 340),
    marginTop,
    marginLeft: 52,
    marginRight: 30,
    marginBottom: 46,
    x: { type: logX ? "log" : "linear", zero: !logX },
    y: { type: logY ? "log" : "linear", zero: !logY, nice: !logY },
    marks: [
      gridY({ ticks: 6 }),
      axisX({
        label: "length n",
        ticks: width < 500 ? 3 : 6,
        tickFormat: logX ? undefined : grouped,
        labelAnchor: "center",
        labelArrow: "none",
      }),
      axisY({ label: null, ticks: 6, tickFormat: logY ? undefined : COMPACT.format }),
      text([y], { frameAnchor: "top-left", dx: -50, dy: -25, fontWeight: 650 }),
      ...marks,
    ],
  });
  svg.setAttribute("font-size", "14");
  return svg;
}

const LOOKS: Record<Measurement["distribution"], Pick<Series, "colour" | "look">> = {
  uniform: { colour: SERIES.pink, look: { symbol: "circle" } },
  iupac: { colour: SERIES.olive, look: { symbol: "square" } },
  binary: { colour: SERIES.olive, look: { symbol: "diamond" } },
  worst: { colour: SERIES.ink, look: { symbol: "triangle" } },
};

export interface ExperimentOptions extends ChartOptions {
  /** "total" (the default) plots the count, beside n and n²/10,000; "log" does so on log axes; "per-letter" divides by n. */
  scale?: "total" | "log" | "per-letter";
}

/** The mean count of PCInd's inner loop against n. */
export function experimentPlot(
  measurements: readonly Measurement[],
  options: ExperimentOptions = {},
): SVGSVGElement {
  const scale = checkChoice("scale", options.scale ?? "total", ["total", "log", "per-letter"]);
  const perLetter = scale === "per-letter";
  const sizes = [...new Set(measurements.map(({ n }) => n))].sort((a, b) => a - b);
  const formula = (label: string, look: Series["look"], f: (n: number) => number): Series => ({
    label,
    look,
    colour: PALETTE.plain,
    points: sizes.map((n) => [n, f(n)]),
  });
  const measured = groups(measurements, (row) => row.distribution).map(([name, rows]): Series => ({
    ...LOOKS[name],
    label: DISTRIBUTIONS[name].label,
    points: rows.map(({ n, steps }) => [n, perLetter ? steps / n : steps]),
  }));
  const formulas = perLetter
    ? [formula("ln n", DASHED, Math.log)]
    : [formula("n", SOLID, (n) => n), formula("n²/10,000", DASHED, (n) => (n * n) / 10_000)];
  const y = `mean candidates tested${perLetter ? " per letter" : ""}`;
  const title = `PCInd: ${y}, for n up to ${max(sizes) ?? 0}`;
  return chart(
    [...measured, ...formulas],
    { name: `experiment-${scale}`, title, y, logX: scale !== "total", logY: scale === "log" },
    options,
  );
}

export interface GrowthOptions extends ChartOptions {
  /** The greatest length to run, from 100 to 20,000. The default is 2,000. */
  upTo?: number;
}

/** Runs one of the paper's algorithms on its worst case, beside the library's linear method. */
export function growthPlot(algorithm: "pcr" | "pcind", options: GrowthOptions = {}): SVGSVGElement {
  const isPcr = checkChoice("algorithm", algorithm, ["pcr", "pcind"]) === "pcr";
  const upTo = checkInteger("greatest length", options.upTo ?? 2000, 100, 20_000);
  const rows = range(1, 11).map((i) =>
    isPcr ? pcrGrowth(Math.round((upTo * i) / 80)) : pcindGrowth(Math.round((upTo * i) / 10)),
  );
  const divisor = isPcr ? 32 : 2;
  const paper = isPcr ? "published PCR, ancestor loop alone" : "PCInd, candidates tested";
  const series: Series[] = [
    {
      label: `n²/${divisor}`,
      colour: PALETTE.plain,
      look: DASHED,
      points: rows.map(({ n }) => [n, (n * n) / divisor]),
    },
    {
      label: paper,
      colour: SERIES.ink,
      look: { symbol: "triangle" },
      points: rows.map(({ n, paper }) => [n, paper]),
    },
    {
      label: "the linear method, all steps",
      colour: SERIES.olive,
      look: { symbol: "circle" },
      points: rows.map(({ n, library }) => [n, library]),
    },
  ];
  return chart(
    series,
    {
      name: `growth-${algorithm}`,
      title: `Steps against n: ${paper}, beside the linear method`,
      y: "steps",
    },
    options,
  );
}
