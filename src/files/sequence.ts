// From the lines of one record to a word: what to drop, and which notation to assume.
import { grouped, InputError, quote } from "../text/input-error.js";
import { parse } from "../text/parse.js";
import type { Notation, Word } from "../text/word.js";

const NOT_IUPAC = /[^ACGTUNRYSWKMBDHV]/iu;

/** How often each ASCII character occurs, with lower case counted as upper. */
function census(text: string): (characters: string) => number {
  const counts = new Int32Array(128);
  for (let i = 0; i < text.length; i++) counts[Math.min(text.charCodeAt(i), 127)]++;
  return (characters) =>
    [...new Set(characters + characters.toLowerCase())].reduce(
      (sum, c) => sum + counts[c.charCodeAt(0)],
      0,
    );
}

/** The letters of sequence lines: without white space, position numbers and alignment gaps. */
export function sequenceLetters(body: string, notes: string[]): string {
  let letters = body.replaceAll("\n", "");
  if (!/[\s\d.-]/.test(letters)) return letters;
  // A line of digits alone is a string over digits, not a position.
  const unnumbered = body.replace(
    /^[ \t]*\d+[ \t]+(?=[A-Za-z.-])|(?<=[A-Za-z.-])[ \t]+\d+[ \t]*$/gm,
    "",
  );
  if (unnumbered.length < body.length) notes.push("Position numbers were dropped.");
  letters = unnumbered.replace(/\s+/g, "");
  const ungapped = letters.replace(/[.-]+/g, "");
  const gaps = letters.length - ungapped.length;
  if (gaps > 0)
    notes.push(`${grouped(gaps)} alignment gap${gaps === 1 ? " was" : "s were"} dropped.`);
  return ungapped;
}

/** A FASTA or GenBank record is DNA if all its letters are IUPAC codes, and most are bases or N. */
export function recordWord(letters: string, notation: Notation | undefined, notes: string[]): Word {
  if (notation) return parse(letters, { notation });
  const stranger = NOT_IUPAC.exec(letters);
  if (!stranger && (letters === "" || census(letters)("ACGTUN") > letters.length / 2)) {
    if (letters !== "") notes.push("Read as DNA in IUPAC codes, ignoring case.");
    return parse(letters, { notation: "iupac" });
  }
  // Files that were joined without a line end between them would otherwise pass for one record.
  const header = letters.indexOf(">");
  if (header !== -1) {
    throw new InputError(
      `There is a ">" at position ${grouped(header + 1)}. If it opens a header, put it at the start of a line; ` +
        "to read it as a letter, choose the plain notation.",
    );
  }
  const reason = stranger
    ? `${quote(stranger[0])} at position ${grouped(stranger.index + 1)} is not an IUPAC code`
    : "most letters are not bases";
  notes.push(`Read as plain letters, ignoring case, because ${reason}.`);
  return parse(letters.toUpperCase(), { notation: "plain" });
}

/** Bare text needs more evidence than a record: "banana" and "a cat" are all IUPAC codes. */
export function isPlainlyDna(text: string): boolean {
  if (/[^ACGTUNRYSWKMBDHV\s\d.-]/i.test(text)) return false;
  const letters = sequenceLetters(text, []);
  if (letters === "" || NOT_IUPAC.test(letters)) return false;
  const count = census(letters);
  const share = count("ACGTUN") / letters.length;
  if (/^\s*\d+[ \t]/.test(text)) return share > 0.5;
  const bases = ["A", "C", "G", "TU"].filter((base) => count(base) > 0).length;
  if (letters.length >= 20) return (share >= 0.9 && bases >= 2) || (share >= 0.75 && bases === 4);
  if (/[a-z][ .-]/.test(text.trim())) return false;
  return share >= 0.8 && (bases >= 3 || (bases === 2 && count("ACGT") === letters.length));
}
