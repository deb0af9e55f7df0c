// What a reader meant by a text. Besides what a file may hold, it may be a table or have sets.
import { readText } from "../files/read-text.js";
import { recognise } from "../files/recognise.js";
import { looksLikeTable, typedTable } from "../tables/typed.js";
import { InputError } from "../text/input-error.js";
import { withoutLatexEscapes } from "../text/latex-sets.js";
import { bareNumbers } from "../text/parse-numbers.js";
import { parse } from "../text/parse.js";
import type { Entry } from "./entry.js";
import type { Reading } from "./readings.js";

export interface Interpretation {
  /** A name is empty unless the text gives one. */
  entries: Entry[];
  /** The other readings to offer. */
  others: Reading[];
}

// Sets are typed, or written by a script. Searching a genome for them would only take time.
const LONGEST_WITH_SETS = 1_000_000;
const SET_MARK = /[*◊[{]/;

export function interpret(
  text: string,
  reading: Reading | undefined,
  isTyped: boolean,
): Interpretation {
  if (reading === "table") return asTable(text);
  if (reading === "latex") return single(parse(withoutLatexEscapes(text) ?? text), []);
  if (reading === "sets") return withLatexOffered(asFile(text, reading), text);
  if (reading) return asFile(text, reading);
  if (isTableLike(text)) return guessedTable(text);
  const mayHaveSets = text.length <= LONGEST_WITH_SETS && SET_MARK.test(text);
  return mayHaveSets && !recognise(text.replace(/\r\n?/g, "\n"), false)
    ? withLatexOffered(guessedSets(text, isTyped), text)
    : asFile(text);
}

/** The box for a table takes a word too. */
export function interpretTable(text: string): Interpretation {
  if (/\d/.test(text) || !/[\p{L}*]/u.test(text)) return asTable(text);
  const note = "It has no numbers, so it was read as a word and not as a table.";
  return { ...noted(interpret(text, undefined, true), note), others: [] };
}

/** The start of a genome is enough to rule it out. */
function isTableLike(text: string): boolean {
  return looksLikeTable(text.slice(0, 1000)) && looksLikeTable(text);
}

function single(source: Entry["source"], notes: string[], name = ""): Interpretation {
  return { entries: [{ name, source, notes }], others: [] };
}

function noted({ entries, others }: Interpretation, note: string, other?: Reading): Interpretation {
  return {
    entries: entries.map((entry) => ({ ...entry, notes: [...entry.notes, note] })),
    others: other && !others.includes(other) ? [...others, other] : others,
  };
}

function attempt<Result>(read: () => Result): Result | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

function asFile(text: string, reading?: Exclude<Reading, "latex" | "table">): Interpretation {
  const { records, others } = readText(text, reading);
  return {
    entries: records.map(({ name, word, notes }) => ({ name, source: word, notes })),
    others,
  };
}

function asTable(text: string): Interpretation {
  const { values, notes } = typedTable(text);
  return single(values, notes, "Prefix table");
}

/** Numbers that are no table are letters, unless they open with their count, as a table does. */
function guessedTable(text: string): Interpretation {
  const table = attempt(() => asTable(text));
  if (!(table instanceof InputError)) {
    return noted(
      table,
      "Read as a prefix table. As plain text, each character is a letter.",
      "plain",
    );
  }
  const entries = bareNumbers(text).match(/[^\s,;[(]+/g)!;
  if (Number(entries[0]) === entries.length) throw table;
  return noted(asFile(text), `It was not read as a prefix table. ${table.message}`);
}

/** Readers type sets here as they do on the other pages. In a file, sets are only offered. */
function guessedSets(text: string, isTyped: boolean): Interpretation {
  const word = attempt(() => parse(text));
  const hasBraces = isTyped && /\{[^{},]*,/.test(text);
  if (word instanceof InputError) {
    if (hasBraces) throw word;
    return noted(asFile(text), `It was not read as sets. ${word.message}`);
  }
  const file = attempt(() => asFile(text));
  const isDna =
    !(file instanceof InputError) &&
    file.entries.every(({ source }) => "notation" in source && source.notation === "iupac");
  // Modified bonds come in a row, as in T*T*A. Any other * is more likely a hole.
  const hasHole = text.includes("*") && !/[A-Z]\*[A-Z]\*[A-Z]/.test(text);
  if (!isTyped || (isDna && !hasBraces && !hasHole)) {
    if (file instanceof InputError) throw file;
    return isDna
      ? file
      : noted(file, "If its brackets are sets or a * is a hole, read it as sets.", "sets");
  }
  const other = isDna ? "DNA" : "plain text";
  const note = `Read as letters and sets, where * is a hole. It can also be read as ${other}.`;
  return noted(single(word, []), note, isDna ? "iupac" : "plain");
}

function withLatexOffered(read: Interpretation, text: string): Interpretation {
  if (text.length > LONGEST_WITH_SETS || withoutLatexEscapes(text) === null) return read;
  return noted(
    read,
    "A brace after a backslash is a letter here. If this is LaTeX, read it as such.",
    "latex",
  );
}
