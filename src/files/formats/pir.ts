// PIR (NBRF): FASTA whose header has a type and a second line, and whose sequence ends in "*".
import type { Format, RawRecord } from "../record.js";
import { fasta } from "./fasta.js";

const TYPE = /^(P1|F1|D[LC13]|R[LC]|N[13]|XX);/;

export const pir: Format = {
  cut(text, literally) {
    if (!/^\s*>\w\w;/.test(text)) return null;
    const records = fasta.cut(text, literally)!;
    return records.every(isPir) ? records.map(withoutDescription) : null;
  },
};

function isPir({ name, body }: RawRecord): boolean {
  return TYPE.test(name) && body.trimEnd().endsWith("*") && body.trimEnd().includes("\n", 1);
}

function withoutDescription({ name, body, notes }: RawRecord): RawRecord {
  return {
    name: name.slice(3),
    body: body.slice(body.indexOf("\n", 1), body.lastIndexOf("*")),
    notes: [...notes, 'Read as PIR: the line of description and the final "*" were dropped.'],
    stated: /^[PF]1/.test(name) ? { isProtein: true } : undefined,
  };
}
