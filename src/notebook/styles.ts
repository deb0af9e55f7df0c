import { MONO, PALETTE, SANS } from "../plot/palette.js";

// Greys are mixed from the inherited text colour, so the widgets follow whatever theme is around them.
const grey = (percent: number): string =>
  `color-mix(in srgb, currentColor ${percent}%, transparent)`;
const tint = (colour: string, percent: number): string =>
  `color-mix(in srgb, ${colour} ${percent}%, transparent)`;

const CSS = `
.sc { font: 14px/1.45 ${SANS}; margin: 0.75rem 0; min-width: 0; }
.sc .sc { margin: 0.5rem 0; }
.sc [hidden], .sc[hidden] { display: none !important; }
.sc p { margin: 0.5rem 0; max-width: none; overflow-wrap: anywhere; }
.sc :where(button, select, textarea, input:not([type=range], [type=checkbox], [type=radio], [type=file])) {
  font: inherit; color: inherit; background: ${grey(4)}; border: 1px solid ${grey(45)};
  border-radius: 5px; padding: 3px 9px; min-height: 30px; max-width: 100%; box-sizing: border-box;
}
.sc option { color: CanvasText; background: Canvas; }
.sc button { cursor: pointer; overflow-wrap: anywhere; touch-action: manipulation; }
.sc button:hover { background: ${grey(12)}; }
.sc button[aria-disabled=true], .sc :disabled { opacity: 0.5; cursor: default; }
.sc :focus-visible { outline: 2px solid ${PALETTE.cover}; outline-offset: 2px; }
.sc input { accent-color: ${PALETTE.cover}; }
.sc input[type=number] { width: 7.5em; }
.sc input[type=range] { flex: 1; min-width: 7em; width: auto; min-height: 28px; }
.sc textarea[rows] { font: 17px/1.4 ${MONO}; width: 100%; display: block; resize: vertical; padding: 6px 9px; word-break: break-all; }
.sc textarea[aria-invalid=true] { border: 1px dashed ${PALETTE.fault}; }
.sc-row { display: flex; flex-wrap: wrap; gap: 6px 10px; align-items: center; margin: 6px 0; }
.sc-row > label { display: flex; gap: 6px; align-items: center; max-width: 100%; }
.sc-row > .sc-grow { flex: 1; }
.sc-presets { gap: 5px; }
.sc .sc-presets button { font-size: 12.5px; min-height: 26px; padding: 1px 9px; border-radius: 13px; border-color: ${grey(25)}; }
.sc .sc-presets button:last-child { margin-left: auto; border-radius: 5px; }
.sc .sc-presets button[aria-pressed=true] { background: ${tint(PALETTE.cover, 20)}; border-color: ${PALETTE.cover}; }
.sc-mono { font-family: ${MONO} !important; }
.sc-message:not(:empty) { border-left: 3px solid ${PALETTE.fault}; background: ${tint(PALETTE.fault, 10)}; padding: 6px 10px; margin: 6px 0; overflow-wrap: anywhere; }
.sc-message code { display: block; font-family: ${MONO}; white-space: pre-wrap; }
.sc-message mark { color: inherit; background: ${tint(PALETTE.fault, 35)}; text-decoration: underline wavy; }
.sc .sc-answer { font-size: 16px; }
.sc-stage { position: relative; touch-action: pan-y pinch-zoom; user-select: none; -webkit-user-select: none; border-radius: 4px; break-inside: avoid; }
.sc-stage[tabindex] { cursor: crosshair; }
.sc-stage svg { pointer-events: none; }
.sc-brush { position: absolute; top: 0; bottom: 0; background: ${grey(18)}; pointer-events: none; }
.sc-foot { display: flex; flex-wrap: wrap; gap: 0 12px; align-items: start; justify-content: end; }
.sc .sc-caption { flex: 1 1 12em; min-height: 2.9em; margin: 2px 0 0; font-size: 13.5px; }
.sc-hint { color: ${grey(72)}; }
.sc-export { font-size: 13px; }
.sc-export[open] { flex-basis: 100%; }
.sc-export summary { cursor: pointer; padding: 3px 0; text-align: right; }
.sc-export .sc-row { gap: 5px; justify-content: end; }
.sc-listing { list-style: none; margin: 8px 0; padding: 6px 0; max-width: none; font: 12.5px/1.45 ${MONO}; background: ${grey(5)}; border-radius: 5px; }
.sc-listing li { padding: 1px 8px 1px calc(2.6em + var(--depth) * 1.1em); text-indent: -0.8em; white-space: pre-wrap; position: relative; }
.sc-listing li[aria-current] { background: ${tint(PALETTE.cover, 24)}; }
.sc-listing li[aria-current]::before { content: "▶"; position: absolute; left: 1.1em; }
.sc-variables { font-family: ${MONO}; min-height: 1.9em; font-size: 13px; }
.sc-variables span { padding: 1px 7px; border-radius: 4px; background: ${grey(8)}; }
.sc-variables .sc-changed { font-weight: 700; background: ${tint(PALETTE.cover, 24)}; }
.sc .sc-why { min-height: 3em; font-size: 15px; }
.sc-stepper { border: 1px solid ${grey(20)}; border-radius: 8px; padding: 6px 12px; }
@media (max-width: 500px) { .sc .sc-why, .sc .sc-caption { min-height: 4.4em; } .sc-stepper { padding: 4px 8px; } }
@media print { .sc :is(button, .sc-presets, .sc-export, .sc-hint, .sc-controls) { display: none; } .sc .sc-caption { min-height: 0; } }
`;

/** Adds the widgets' style sheet to the page, once. */
export function addStyles(): void {
  if (document.getElementById("string-covers-styles")) return;
  document.head.append(
    Object.assign(document.createElement("style"), {
      id: "string-covers-styles",
      textContent: CSS,
    }),
  );
}
