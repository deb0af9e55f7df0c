import { grouped } from "../text/input-error.js";
import { revealed } from "../text/invisible.js";
import { IUPAC_LETTERS } from "../text/iupac.js";
import type { Word } from "../text/word.js";
import { FROM_THE_START, numberAt } from "./numbering.js";

/** "1 letter", "5,000 letters". */
export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(amount)} ${amount === 1 ? noun : plural}`;
}

/** "9,999" or "499.5": rounded to so many digits, and with no zero at the end. */
export function decimal(amount: number, digits: number): string {
  return amount.toLocaleString("en-US", { maximumFractionDigits: digits });
}

/** "the first letter", "the first 5 letters". */
export function firstLetters(length: number): string {
  return length === 1 ? "the first letter" : `the first ${count(length, "letter")}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** The positions [start, end) as a reader counts them: "3–5". */
export function stretch(
  start: number,
  end: number,
  origin = 1,
  numbering = FROM_THE_START,
): string {
  const [first, last] = [start, end - 1].map((i) => grouped(numberAt(numbering, i, origin)));
  return end - start === 1 ? first : `${first}–${last}`;
}

const MAX_GROUPS = 8;

/** A list of lengths of bounded size: "3 and 5", "1–99", "11 to 167 in steps of 6", "none". */
export function fold(lengths: readonly number[], beforeLast = " and "): string {
  const groups: string[] = [];
  let i = 0;
  while (i < lengths.length && groups.length < MAX_GROUPS) {
    const step = lengths[i + 1] - lengths[i];
    let last = i;
    while (lengths[last + 1] - lengths[last] === step) last++;
    if (last - i < 4) last = i;
    const [from, to] = [grouped(lengths[i]), grouped(lengths[last])];
    groups.push(
      last === i
        ? from
        : step === 1
          ? `${from}–${to}`
          : `${from} to ${to} in steps of ${grouped(step)}`,
    );
    i = last + 1;
  }
  if (i < lengths.length) groups.push(`${grouped(lengths.length - i)} more`);
  const final = groups.pop() ?? "none";
  return groups.length > 0 ? groups.join(", ") + beforeLast + final : final;
}

/** "no cover", "a cover of length 3", "covers of lengths 3 and 5". */
export function having(lengths: readonly number[], noun: string): string {
  if (lengths.length === 0) return `no ${noun}`;
  return lengths.length === 1
    ? `a ${noun} of length ${fold(lengths)}`
    : `${noun}s of lengths ${fold(lengths)}`;
}

/** What stands at a position, exactly. */
export function symbolAt({ notation, sets, codes }: Word, i: number): string {
  if (notation === "iupac") return IUPAC_LETTERS[codes[i]];
  const set = sets[codes[i]];
  return set.length === 1 ? set[0] : set.length === 0 ? "◊" : `{${set.join(",")}}`;
}

const VISIBLE: Record<string, string> = { " ": "␣", "\t": "⇥", "\n": "↵", "\r": "↵", "\r\n": "↵" };

/** What stands at a position, short and visible enough for a cell of a figure. */
export function labelAt(word: Word, i: number): string {
  const set = word.sets[word.codes[i]];
  // Readers type a hole as *.
  if (set.length === 0) return "*";
  const symbol = set.length > 4 ? `{${set.slice(0, 3).join(",")},…}` : symbolAt(word, i);
  return revealed(symbol).replace(/\r\n|\s/g, (blank) => VISIBLE[blank]);
}

/** The letters [start, end), cut short if there are many. */
export function excerpt(word: Word, start: number, end: number): string {
  const shown = Math.min(end - start, 24);
  const labels = Array.from({ length: shown }, (_, i) => labelAt(word, start + i));
  return labels.join("") + (shown < end - start ? "…" : "");
}
