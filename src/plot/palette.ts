/**
 * One colour per idea, across the site. Each has a contrast of 3:1 on white and on near black,
 * and text is never coloured, so that figures need no theme of their own.
 */
export const PALETTE = {
  cover: "#4a7fe0",
  border: "#c4800a",
  range: "#159a84",
  fault: "#e5484d",
  seed: "#a463f2",
  plain: "#85898f",
} as const;

/** Series of a chart stand for none of those ideas, so they take other colours. */
export const SERIES = { ink: "currentColor", pink: "#d6569b", olive: "#7f9420" } as const;

export type Tone = keyof typeof PALETTE;

export const SANS = "system-ui, -apple-system, 'Segoe UI', Helvetica, Arial, sans-serif";
export const MONO = "ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace";
