// What GenBank and EMBL share. An entry has a first line, annotation, a line that opens the
// sequence, the sequence, and "//".
import { InputError, quote } from "../../text/input-error.js";
import { BLANK, checkRecordCount, type Format, type RawRecord } from "../record.js";

/** The patterns are for the start of a line, after its indentation. */
export interface Dialect {
  name: string;
  /** The keyword of an entry's first line. */
  firstKeyword: string;
  /** What follows that keyword in a real first line, and not in a comment. */
  firstLine: string;
  sequenceLine: string;
  /** Keywords of entries that have no sequence, each with the reason. */
  reasons: [keyword: string, whyEmpty: string][];
}

export const POINTS_TO_PARTS =
  "it only lists the entries that it is joined from. Download it as FASTA";

// Annotation that runs over several lines is indented at least this far, and may open with any word.
const CONTINUED = 10;

const atLineStart = (pattern: string): RegExp => new RegExp(`^(${BLANK}*)(?:${pattern})`, "gmu");

export function flatFile(dialect: Dialect): Format {
  const { firstKeyword, firstLine, sequenceLine } = dialect;
  const opening = atLineStart(`${firstKeyword}${BLANK}${firstLine}`);
  const anyOpening = atLineStart(`${firstKeyword}${BLANK}+([^\\s;]*)(.*)`);
  const sequence = atLineStart(`(?:${sequenceLine}).*`);
  const numberedSequence = atLineStart(
    `(?:${sequenceLine}).*\\n\\s*(?:\\d+${BLANK}+[A-Za-z]|[A-Za-z]{10} )`,
  );
  const closing = new RegExp(`^${BLANK}*//(?=${BLANK}*(?:$|${firstKeyword}\\s))`, "gmu");

  function isRecognised(text: string, literally: boolean): boolean {
    const head = text.slice(0, 1 << 16);
    if (head.search(opening) !== -1) return true;
    if (head.trimStart().search(anyOpening) === 0) return text.search(sequence) !== -1;
    // The end of an entry, as it is copied from a web page.
    return !literally && head.search(numberedSequence) !== -1 && !head.includes(">");
  }

  function cutShort(name: string): InputError {
    return new InputError(
      `The ${dialect.name} record ${name} is cut short: its closing "//" line is missing.`,
    );
  }

  /** The record in the text up to a "//", or in the text after the last. */
  function entry(text: string, isClosed: boolean): RawRecord | null {
    const start = text.search(opening);
    const [first] = text.slice(Math.max(start, 0)).matchAll(anyOpening);
    const margin = first?.[1].length ?? Infinity;
    const keywordLines = (pattern: RegExp): RegExpExecArray[] =>
      [...text.matchAll(pattern)].filter((line) => line[1].length < margin + CONTINUED);

    const name = first?.[2] ?? "";
    if (first && (!isClosed || keywordLines(opening).length > 1)) throw cutShort(name);
    const last = keywordLines(sequence).at(-1);
    const before = text.slice(0, first ? Math.max(start, 0) : last?.index).trim();
    if (/^[ \t]*>/m.test(before) || before.search(numberedSequence) !== -1) {
      throw new InputError(
        `There is a sequence outside the ${dialect.name} entries, at ${quote(before)}. Put it in a file of its own.`,
      );
    }
    if (!first && !last) return null;
    const size = /(?<![\d,])(\d+)\s+(bp|aa)\b/i.exec(first?.[3] ?? "");
    return {
      name,
      body: last ? text.slice(last.index + last[0].length) : "",
      notes: before ? [`The text before the entry, ${quote(before)}, was skipped.`] : [],
      stated: size ? { length: Number(size[1]), isProtein: /aa/i.test(size[2]) } : undefined,
      whyEmpty: last ? undefined : whyEmpty(text),
    };
  }

  function whyEmpty(text: string): string {
    const reason = dialect.reasons.find(([keyword]) => text.search(atLineStart(keyword)) !== -1);
    return reason?.[1] ?? "the entry has no sequence section";
  }

  return {
    cut(text, literally) {
      if (!isRecognised(text, literally)) return null;
      const records: RawRecord[] = [];
      let start = 0;
      for (const { 0: mark, index } of text.matchAll(closing)) {
        const record = entry(text.slice(start, index), true);
        if (record) checkRecordCount(records.push(record));
        else noteSkipped(text.slice(start, index), records);
        start = index + mark.length;
      }
      const unclosed = entry(text.slice(start), false);
      if (unclosed) records.push(unclosed);
      else noteSkipped(text.slice(start), records);
      return records.length > 0 ? records : null;
    },
  };
}

function noteSkipped(text: string, records: RawRecord[]): void {
  const rest = text.trim();
  if (rest) records.at(-1)?.notes.push(`The text after the entry, ${quote(rest)}, was skipped.`);
}
