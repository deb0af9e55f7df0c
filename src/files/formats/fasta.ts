// FASTA: a line that opens with ">" names the lines after it.
import { InputError, quote } from "../../text/input-error.js";
import { looksLikeDna, looksLikeProtein } from "../evidence.js";
import {
  BLANK,
  checkRecordCount,
  filledLines,
  firstLines,
  type Format,
  lineNumber,
  MAX_RECORDS,
  type RawRecord,
} from "../record.js";

const HEADER = new RegExp(`${BLANK}*>`, "uy");
// Spreadsheets put a header with a comma in quotes, and East Asian keyboards give a wide ">".
const LOOSE_HEADER = new RegExp(`${BLANK}*"?[>＞]`, "uy");
const COMMENT = /^[ \t]*[;#].*/gm;
const COMMENT_NOTE = "Comment lines were skipped.";

export const fasta: Format = {
  cut(text, literally) {
    const starts = headerStarts(text, literally ? HEADER : LOOSE_HEADER);
    if (starts.length === 0) return null;
    const notes = skipPreamble(text, starts, literally);
    if (!notes) return null;
    checkRecordCount(starts.length);
    return starts.map((start, i) => record(text.slice(start, starts[i + 1]), notes, literally));
  },
};

/** Looks only at the lines that hold a ">", which is many times faster than a pattern on them all. */
function headerStarts(text: string, header: RegExp): number[] {
  const starts: number[] = [];
  for (const { index } of text.matchAll(/[>＞][^\n]*/g)) {
    const start = (header.lastIndex = text.lastIndexOf("\n", index) + 1);
    if (header.test(text) && starts.push(start) > MAX_RECORDS) break;
  }
  return starts;
}

/** The notes on what stands before the first header, or null if the text is not FASTA after all. */
function skipPreamble(
  text: string,
  [first, second]: number[],
  literally: boolean,
): string[] | null {
  const preamble = text.slice(0, first);
  const title = preamble.replace(COMMENT, "").trim();
  if (title === "") return preamble.trim() === "" ? [] : [COMMENT_NOTE];
  if (literally) return null;

  const letters = firstLines(text.slice(first, second).replace(COMMENT, ""))[1] ?? "";
  const isSequence = (line: string): boolean => looksLikeDna(line) || looksLikeProtein(line);
  const isOneWord = /^[A-Za-z*-]{2,}[ \t]*$/.test(letters);
  // A quoted line of an email opens with ">" too.
  if (!isSequence(letters) && !isOneWord) return null;
  let mayLoseRecord = !isSequence(letters) && /[a-z]/.test(letters);
  for (const line of filledLines(title)) mayLoseRecord ||= isSequence(line);
  if (!mayLoseRecord) return [`The text before the first header, ${quote(title)}, was skipped.`];
  throw new InputError(
    `Line ${lineNumber(text, first)} is a FASTA header, but other text comes before it. ` +
      'Remove that text or give it a ">" header; to read it all as letters, choose the plain notation.',
  );
}

function record(section: string, fileNotes: string[], literally: boolean): RawRecord {
  const lineEnd = section.includes("\n") ? section.indexOf("\n") : section.length;
  const notes = [...fileNotes];
  const name = nameIn(section.slice(0, lineEnd), notes);
  const lines = section.slice(lineEnd);
  const body = withoutComments(lines, literally);
  if (body !== lines && !notes.includes(COMMENT_NOTE)) notes.push(COMMENT_NOTE);
  const isOnOneLine = body.trim() === "" && looksLikeDna(name.split(/[\s,;]/).at(-1)!);
  const whyEmpty = isOnOneLine ? "its sequence must start on a line of its own" : undefined;
  return { name, body, notes, whyEmpty };
}

function nameIn(header: string, notes: string[]): string {
  const mark = header.search(/[>＞]/);
  let name = header.slice(mark + 1).trim();
  if (header[mark - 1] === '"') {
    name = name.replace(/"[,;\t]*$/, "").replaceAll('""', '"');
    notes.push("The quotes around the header were dropped.");
  }
  // NCBI joins the headers of identical sequences with Ctrl-A.
  return name.replaceAll("\x01", "; ");
}

function withoutComments(lines: string, literally: boolean): string {
  const body = lines.includes(";") ? lines.replace(/^[ \t]*;.*/gm, "") : lines;
  if (literally || !body.includes("#")) return body;
  // "#" is a common letter in examples, so a record of nothing but such lines keeps them.
  const rest = body.replace(COMMENT, "");
  return rest.trim() === "" ? body : rest;
}
