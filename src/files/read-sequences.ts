import { checkChoice } from "../text/input-error.js";
import { type Notation, NOTATIONS } from "../text/word.js";
import { decode, type FileContent } from "./decode.js";
import { readText, type SequenceRecord } from "./read-text.js";

export type { SequenceRecord };

/** Reads a sequence file or bare text, gzipped or not, recognising its format by its content. */
export async function readSequences(
  content: FileContent,
  { notation }: { notation?: Notation } = {},
): Promise<SequenceRecord[]> {
  if (notation !== undefined) checkChoice("notation", notation, NOTATIONS);
  const { text, notes } = await decode(content);
  const { records } = readText(text, notation);
  for (const record of records) record.notes.unshift(...notes);
  return records;
}
