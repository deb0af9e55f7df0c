import { html } from "htl";
import { checkFeasible } from "../tables/feasible.js";
import { isNumbers } from "../tables/numbers.js";
import type { Source } from "../tables/source.js";
import { format } from "../text/format.js";
import { checkChoice } from "../text/input-error.js";
import { checkLength } from "../text/limits.js";
import { parseNumbers } from "../text/parse-numbers.js";
import { parse } from "../text/parse.js";
import { type Notation, NOTATIONS, toWord, type Word } from "../text/word.js";
import {
  attempt,
  button,
  choose,
  emit,
  messageBox,
  root,
  select,
  widget,
  type Widget,
} from "./widget.js";

export type Mode = Notation | "table";

export const MODE_NAMES: Record<Mode, string> = {
  sets: "letters and {sets}",
  plain: "plain text",
  iupac: "DNA (IUPAC)",
  table: "prefix table",
};

/** An example to offer: text in the "sets" notation, or text with its own label and notation. */
export type Preset<M = Notation> = string | { text: string; label?: string; notation?: M };

export interface InputOptions<M = Notation> {
  label?: string;
  /** How text is read at first. The default is "sets". */
  notation?: M;
  presets?: readonly Preset<M>[];
  /** Longer input is refused in words. */
  maxLength?: number;
}

interface BoxOptions<Value> extends InputOptions<Mode> {
  modes: readonly Mode[];
  /** Turns text into the value, or throws an InputError. */
  read: (text: string, mode: Mode) => Value;
  /** What to do with longer input. */
  remedy?: string;
}

export function readSource(text: string, mode: Mode): Word | Int32Array {
  if (mode === "table") return checkFeasible(parseNumbers(text));
  // DNA is often copied with its FASTA header. Blanks keep the offsets of errors right.
  const body =
    mode === "iupac" ? text.replace(/^\s*>.*/, (header) => " ".repeat(header.length)) : text;
  return parse(body, { notation: mode });
}

/** A text box whose value is the last valid thing typed in it. A string is set as text, in the box's notation. */
export function textBox<Value extends { length: number }>(
  initial: Source,
  options: BoxOptions<Value>,
): Widget<Value, Source> {
  const {
    modes,
    read,
    label = "String",
    notation = modes[0],
    presets = [],
    maxLength = 1_000_000,
    remedy,
  } = options;
  const message = messageBox();
  const menu = select(Object.fromEntries(modes.map((mode) => [mode, MODE_NAMES[mode]])), edit);
  const area = html<HTMLTextAreaElement>`<textarea
    rows="1"
    spellcheck="false"
    autocapitalize="off"
    autocomplete="off"
    autocorrect="off"
    aria-label=${label}
    oninput=${edit}
  ></textarea>`;
  const examples = presets.map((preset) =>
    typeof preset === "string" ? { text: preset } : preset,
  );
  const chips = examples.map(({ text, label, notation = modes[0] }) => {
    const chip = button(label ?? text, () => type(text, notation));
    chip.classList.toggle("sc-mono", label === undefined);
    return chip;
  });
  const reset = button("Reset", () => type(...start));
  const element = root(
    "sc-input",
    html`<div class="sc-row">
      <strong class="sc-grow">${label}</strong>
      <label hidden=${modes.length === 1}>Read as ${menu}</label>
    </div>`,
    area,
    message,
    html`<div class="sc-row sc-presets" role="group" aria-label="Examples">${chips}${reset}</div>`,
  );
  let value: Value;

  function valueOf(text: string, mode: Mode): Value {
    // No notation spends this many characters on a position, so such text is refused unread.
    if (text.length > 100 * maxLength) checkLength(text.length, maxLength, "this box", remedy);
    const result = read(text, mode);
    checkLength(result.length, maxLength, "this box", remedy);
    return result;
  }

  function refresh(): boolean {
    const isValid = attempt(
      message,
      () => (value = valueOf(area.value, menu.value as Mode)),
      area.value,
    );
    dress(isValid);
    return isValid;
  }

  function dress(isValid: boolean): void {
    area.setAttribute("aria-invalid", String(!isValid));
    area.rows = Math.min(Math.ceil((area.value.length + 1) / (innerWidth < 500 ? 28 : 60)), 4);
    chips.forEach((chip, i) =>
      chip.setAttribute("aria-pressed", String(examples[i].text === area.value)),
    );
  }

  function edit(): void {
    if (refresh()) emit(element);
  }

  function type(text: string, mode: Mode): void {
    area.value = text;
    menu.value = mode;
    edit();
  }

  function set(source: Source): void {
    const [text, mode] = written(source, menu.value as Mode);
    checkChoice("notation", mode, modes);
    value = valueOf(text, mode);
    area.value = text;
    menu.value = mode;
    message.replaceChildren();
    dress(true);
  }

  menu.value = checkChoice("notation", notation, modes);
  set(initial);
  const start = [area.value, menu.value as Mode] as const;
  return widget(
    element,
    { get: () => value, set },
    {
      save: () => ({ text: area.value, notation: menu.value }),
      restore({ text = area.value, notation }) {
        area.value = text;
        choose(menu, notation);
        refresh();
      },
    },
  );
}

function written(source: Source, mode: Mode): [text: string, mode: Mode] {
  if (typeof source === "string") return [source, mode];
  return isNumbers(source)
    ? [Array.from(source).join(" "), "table"]
    : [format(source), toWord(source).notation];
}

export function wordBox(
  initial: string | Word,
  options: InputOptions & { remedy?: string },
): Widget<Word, string | Word> {
  return textBox(initial, {
    ...options,
    modes: NOTATIONS,
    read: (text, mode) => readSource(text, mode) as Word,
  });
}

/** A box for typing a word. Its value is the last valid `Word`. */
export function wordInput(
  initial: string | Word = "",
  options: InputOptions = {},
): Widget<Word, string | Word> {
  return wordBox(initial, options);
}

/** A box for a word or a bare prefix table. */
export function sourceInput(
  initial: Source,
  options: InputOptions<Mode> = {},
): Widget<Word | Int32Array, Source> {
  return textBox(initial, {
    label: "String or table",
    ...options,
    modes: [...NOTATIONS, "table"],
    read: readSource,
  });
}
