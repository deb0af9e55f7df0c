// Recognises a text's format by its content, and cuts it into records.
import { grouped, InputError } from "../text/input-error.js";
import { unsupported } from "./decode.js";

export const MAX_RECORDS = 200_000;

export interface RawRecord {
  name: string;
  /** The sequence lines, as they stand. */
  body: string;
  /** The length that a GenBank record claims. */
  statedLength?: number;
}

const OTHER_FORMATS: [pattern: RegExp, name: string][] = [
  [/^@(HD|SQ|RG|PG)\t/, "a SAM alignment"],
  [/^@.*\n([A-Za-z.*-]*\n)+\+/, "FASTQ (reads with qualities)"],
  [/^ID {3}\S+.*;/, "an EMBL or UniProt entry"],
  [/^(CLUSTAL |# STOCKHOLM|#NEXUS)/, "an alignment file"],
  [/^##(fileformat=VCF|gff-version)/, "an annotation file (VCF or GFF)"],
  [/^<(!doctype html|html|\?xml|svg)/i, "a web page, XML or an SVG image"],
];

/** The records of FASTA or GenBank text, or null for bare text. Lines end in \n. */
export function splitRecords(
  text: string,
  notes: string[],
  mayBeBare: boolean,
): RawRecord[] | null {
  const head = text.slice(0, 1 << 20).trimStart();
  const other = OTHER_FORMATS.find(([pattern]) => pattern.test(head));
  if (other) throw unsupported(other[1]);

  const header = text.search(/^[ \t\ufeff]*>/m);
  const preamble = header === -1 ? null : text.slice(0, header);
  if (preamble?.replace(/^[ \t]*[;#].*/gm, "").trim() === "") {
    if (/^[ \t]*;/m.test(text) || preamble.trim() !== "") notes.push("Comment lines were skipped.");
    return fastaRecords(text.slice(header));
  }
  if (
    /^[ \t]*LOCUS\s+\S+.* (bp|aa)\b/m.test(head) ||
    (/^LOCUS\s/.test(head) && /^ORIGIN/m.test(text))
  ) {
    return genBankRecords(text);
  }
  if (
    preamble !== null &&
    !mayBeBare &&
    /^.*\n[A-Za-z*-]{2,}[ \t]*(\n|$)/.test(text.slice(header))
  ) {
    throw new InputError(
      `Line ${grouped(preamble.split("\n").length)} is a FASTA header, but other text comes before it. ` +
        'Remove that text or give it a ">" header; to read it all as letters, choose the plain notation.',
    );
  }
  return null;
}

/** Cuts the text before each line that `opening` matches. */
function sections(text: string, opening: RegExp): string[] {
  const starts: number[] = [];
  for (const { index } of text.matchAll(opening)) {
    if (starts.push(index) <= MAX_RECORDS) continue;
    throw new InputError(
      `The file has more than the limit of ${grouped(MAX_RECORDS)} records. Split it.`,
    );
  }
  return starts.map((start, i) => text.slice(start, starts[i + 1]));
}

function fastaRecords(text: string): RawRecord[] {
  return sections(text, /(?<=^|\n)[ \t\ufeff]*>/g).map((section) => {
    const lineEnd = section.includes("\n") ? section.indexOf("\n") : section.length;
    const body = section.slice(lineEnd);
    return {
      name: section.slice(section.indexOf(">") + 1, lineEnd).trim(),
      body: body.includes(";") ? body.replace(/^[ \t]*;.*/gm, "") : body,
    };
  });
}

function genBankRecords(text: string): RawRecord[] {
  return sections(text, /^[ \t\ufeff]*LOCUS[ \t]/gm).map((section) => {
    const name = /LOCUS[ \t]+(\S*)/.exec(section)![1];
    const stated = /^.*?\s(\d+) (?:bp|aa)\b/.exec(section);
    const origin = /^[ \t]*ORIGIN.*/m.exec(section);
    const end = section.search(/^[ \t]*\/\/\s*$/m);
    if (end === -1) {
      throw new InputError(
        `The GenBank record ${name} is cut short: its closing "//" line is missing.`,
      );
    }
    return {
      name,
      body: origin ? section.slice(origin.index + origin[0].length, end) : "",
      statedLength: stated ? Number(stated[1]) : undefined,
    };
  });
}
