import { checkInteger } from "../text/input-error.js";
import { alphabetOf, toWord, type Word, WordBuilder } from "../text/word.js";
import { covers } from "./covers.js";

/** The lengths of all solid covers. */
export function solidCovers(x: string | Word): number[] {
  return covers(x).filter((length) => solidCover(x, length) !== null);
}

/** One solid cover of this length, or null if there is none. */
export function solidCover(x: string | Word, length: number): Word | null {
  const word = toWord(x);
  const n = word.length;
  if (checkInteger("length", length, 0) === 0 || length >= n) return null;
  const alphabet = alphabetOf(word);
  if (alphabet.length === 0) alphabet.push("a");
  const allows = (position: number, letter: string): boolean => {
    const set = word.sets[word.codes[position]];
    return set.length === 0 || set.includes(letter);
  };
  function search(chosen: string[], starts: number[]): string[] | null {
    if (starts[0] !== 0 || starts.at(-1) !== n - length) return null;
    if (starts.some((start, i) => i > 0 && start - starts[i - 1] > length)) return null;
    if (chosen.length === length) return chosen;
    for (const letter of alphabet) {
      const left = starts.filter((start) => allows(start + chosen.length, letter));
      const found = search([...chosen, letter], left);
      if (found) return found;
    }
    return null;
  }
  const letters = search([], [...Array(n - length + 1).keys()]);
  if (!letters) return null;
  const cover = new WordBuilder();
  for (const letter of letters) cover.addLetter(letter);
  return cover.finish(word.notation);
}
