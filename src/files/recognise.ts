import { embl } from "./formats/embl.js";
import { fasta } from "./formats/fasta.js";
import { fastq } from "./formats/fastq.js";
import { genBank } from "./formats/genbank.js";
import { labelled } from "./formats/labelled.js";
import { markedLines } from "./formats/lines.js";
import { pir } from "./formats/pir.js";
import { table } from "./formats/table.js";
import { refuseTextKinds } from "./other-kinds.js";
import type { RawRecord } from "./record.js";

const HEADED = [pir, fasta];
// Qualities and annotation may open a line with ">". The last three have no mark, and are guesses.
const FORMATS = [fastq, genBank, embl, ...HEADED, table, labelled, markedLines];

/** The records of a text, as the first format that knows it cuts them, or null for bare text. */
export function recognise(text: string, literally: boolean): RawRecord[] | null {
  if (!literally) refuseTextKinds(text);
  // After a header, no line is a keyword of another format.
  for (const { cut } of /^\s*>/.test(text) ? HEADED : FORMATS) {
    const records = cut(text, literally);
    if (records) return records;
  }
  return null;
}
