import { checkChoice, grouped, InputError, quote } from "../text/input-error.js";
import { checkLength } from "../text/limits.js";
import { parse } from "../text/parse.js";
import { type Notation, NOTATIONS, type Word } from "../text/word.js";
import { decode, type FileContent } from "./decode.js";
import { type RawRecord, splitRecords } from "./formats.js";
import { isPlainlyDna, recordWord, sequenceLetters } from "./sequence.js";

export interface SequenceRecord {
  /** The FASTA header or GenBank locus; empty for bare text. */
  name: string;
  word: Word;
  /** What was dropped or assumed. */
  notes: string[];
}

/** Reads FASTA, GenBank or bare text, gzipped or not, recognising each by its content. */
export async function readSequences(
  content: FileContent,
  { notation }: { notation?: Notation } = {},
): Promise<SequenceRecord[]> {
  if (notation !== undefined) checkChoice("notation", notation, NOTATIONS);
  const { text, notes } = await decode(content);
  const lines = text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
  const records = splitRecords(lines, notes, notation === "plain");
  if (!records) return [{ name: "", word: bareWord(lines, notation, notes), notes }];

  // The limit holds for the file as a whole, and is checked before any word is built.
  const cleaned = records.map((record) => {
    const own = [...notes];
    return { record, notes: own, letters: sequenceLetters(record.body, own) };
  });
  checkLength(cleaned.reduce((sum, { letters }) => sum + letters.length, 0));
  return cleaned.map(({ record, letters, notes }, i) => {
    try {
      const word = recordWord(letters, notation, notes);
      return { name: record.name, word, notes: [...notes, ...lengthNotes(record, word)] };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`Record ${grouped(i + 1)} (${quote(record.name)}): ${error.message}`);
    }
  });
}

function lengthNotes({ statedLength }: RawRecord, { length }: Word): string[] {
  if (length === 0) return ["The record has no letters."];
  if (statedLength === undefined || statedLength === length) return [];
  return [
    `The LOCUS line promises ${grouped(statedLength)} letters, but the record has ${grouped(length)}.`,
  ];
}

function bareWord(text: string, notation: Notation | undefined, notes: string[]): Word {
  if (!/[^A-Za-z\n]/.test(text)) checkLength(text.replaceAll("\n", "").length);
  if (notation === "iupac" || (!notation && isPlainlyDna(text))) {
    return recordWord(sequenceLetters(text, notes), notation, notes);
  }
  const letters = text.endsWith("\n") ? text.slice(0, -1) : text;
  if (!notation && letters !== "") {
    notes.push(
      `Read as plain text: every character is a letter${/\s/.test(letters) ? ", white space too" : ""}.`,
    );
  }
  return parse(letters, { notation: notation ?? "plain" });
}
