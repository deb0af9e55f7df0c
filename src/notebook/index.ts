// string-covers/notebook: widgets for pages and Observable, and rich display for Jupyter.
export { type InputOptions, wordInput } from "./source-input.js";
export { explorer, type ExplorerOptions } from "./explorer.js";
export { stepper, type StepperOptions, type StepperValue } from "./stepper.js";
export { figure } from "./viewer.js";
export { explain, type Explanation } from "./explain.js";
export { traceTable } from "./trace-table.js";
export type { Widget } from "./widget.js";
