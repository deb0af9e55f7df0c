import { forEachGrapheme } from "./graphemes.js";
import { checkChoice, grouped, InputError, quote } from "./input-error.js";
import { parseIupac } from "./iupac.js";
import { checkLength } from "./limits.js";
import { type Notation, NOTATIONS, type Word, WordBuilder } from "./word.js";

/** Reads typed text as a word, in the notation "sets" (the default), "plain" or "iupac". */
export function parse(text: string, { notation = "sets" }: { notation?: Notation } = {}): Word {
  if (typeof text !== "string") throw new InputError(`Expected text to parse, not ${quote(text)}.`);
  checkChoice("notation", notation, NOTATIONS);
  // Where each character is sure to be a letter, too long a text is refused before it is read.
  if (!/[^0-9A-Za-z]/.test(text)) checkLength(text.length);
  if (notation === "iupac") return parseIupac(text);
  return (notation === "sets" ? parseSets : parsePlain)(text.normalize("NFC"));
}

function parsePlain(text: string): Word {
  const word = new WordBuilder();
  forEachGrapheme(text, (letter) => word.addLetter(letter));
  return word.finish("plain");
}

interface Place {
  offset: number;
  character: number;
}

interface OpenSet extends Place {
  closer: string;
  letters: string[];
  hasHole: boolean;
}

function parseSets(text: string): Word {
  const word = new WordBuilder();
  let open = null as OpenSet | null;
  let escape = null as Place | null;
  let character = 0;

  function fail(what: string, place: Place, problem: string): never {
    const position = word.length + 1;
    const typed = place.character === position ? "" : ` (character ${grouped(place.character)})`;
    throw new InputError(
      `${what} at position ${grouped(position)}${typed} ${problem}`,
      place.offset,
    );
  }

  function addLetter(letter: string): void {
    if (open) open.letters.push(letter);
    else word.addLetter(letter);
    escape = null;
  }

  function closeSet(closer: string, here: Place): void {
    if (!open)
      fail(quote(closer), here, `closes no set. Remove it, or write \\${closer} for the letter.`);
    if (closer !== open.closer) {
      fail(quote(closer), here, `does not match its opening bracket. Write "${open.closer}".`);
    }
    if (!open.hasHole && open.letters.length === 0) {
      fail("The set", open, "is empty. Put a letter in it, or write * for a hole.");
    }
    word.addSet(open.hasHole ? [] : open.letters);
    open = null;
  }

  forEachGrapheme(text, (symbol, offset) => {
    const here = { offset, character: ++character };
    if (escape) addLetter(symbol);
    else if (symbol === "\\") escape = here;
    else if (symbol === "{" || symbol === "[") {
      if (open)
        fail(quote(symbol), here, "opens a set inside a set. Close the first one before it.");
      open = { ...here, closer: symbol === "{" ? "}" : "]", letters: [], hasHole: false };
    } else if (symbol === "}" || symbol === "]") closeSet(symbol, here);
    else if (symbol === "*" || symbol === "◊") {
      if (open) open.hasHole = true;
      else word.addSet([]);
    } else if (symbol.trim() !== "" && !(open && symbol === ",")) addLetter(symbol);
  });

  if (escape) fail("The backslash", escape, "has nothing after it. Write \\\\ for the letter.");
  if (open) fail("The set", open, `is never closed. Add "${open.closer}".`);
  return word.finish("sets");
}
