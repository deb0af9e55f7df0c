import { readFileSync } from "node:fs";

export interface Entry {
  anchor: string;
  /** Its first paragraph, as plain text. */
  text: string;
}

/** The glossary's entry for a term, in the singular or the plural. */
export function entryFor(term: string): Entry {
  const entries = readFileSync("docs/glossary.md", "utf8").matchAll(
    /^### (.+)\n\n(?:::: .*\n\n)?(.+)/gm,
  );
  const wanted = term.toLowerCase();
  for (const [, name, text] of entries) {
    const known = name.toLowerCase();
    if ([known, `${known}s`, `${known}es`, known.replace(/y$/, "ies")].includes(wanted))
      return { anchor: known.replace(/\W+/g, "-"), text: `${name}. ${text.replace(/[`_*]/g, "")}` };
  }
  throw new Error(`The glossary has no entry for "${term}".`);
}
