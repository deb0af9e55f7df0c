// string-covers/notebook: widgets for pages and Observable, and rich display for Jupyter.
export type { InputOptions } from "./box/text-box.js";
export { wordInput } from "./box/source-input.js";
export { explorer, stepper } from "./live/anywhere.js";
export type { ExplorerOptions } from "./explorer.js";
export type { StepperOptions, StepperValue } from "./stepper/stepper.js";
export { figure } from "./figure/figure.js";
export { explain, type Explanation } from "./explain.js";
export { traceTable } from "./trace-table.js";
export type { Widget } from "./widget.js";
