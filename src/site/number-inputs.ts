import { type InputOptions, type Mode, readSource, textBox } from "../notebook/source-input.js";
import type { Widget } from "../notebook/widget.js";
import { borderToPrefix } from "../tables/border-to-prefix.js";
import type { Source } from "../tables/source.js";
import { parseNumbers } from "../text/parse-numbers.js";

/** A box for a feasible prefix table. */
export function tableInput(
  initial: Source,
  options: InputOptions<Mode>,
): Widget<Int32Array, Source> {
  return textBox(initial, {
    label: "Prefix table",
    ...options,
    modes: ["table"],
    read: (text) => readSource(text, "table") as Int32Array,
  });
}

/** A box for the border array of a regular string. */
export function borderArrayInput(
  initial: Source,
  options: InputOptions<Mode>,
): Widget<number[], Source> {
  function read(text: string): number[] {
    const beta = parseNumbers(text);
    borderToPrefix(beta);
    return beta;
  }
  return textBox(initial, { label: "Border array", ...options, modes: ["table"], read });
}
