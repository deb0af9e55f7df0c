// The edits of one letter, and what each leaves of a repeat.
import { range, sum } from "d3-array";
import { covers } from "../../covers/covers.js";
import { borderArray } from "../../tables/borders.js";
import type { Word } from "../../text/word.js";

function spliced(word: Word, position: number, ...letters: number[]): Word {
  const codes = [...word.codes].toSpliced(position, 1, ...letters);
  const Codes = word.codes instanceof Uint8Array ? Uint8Array : Int32Array;
  return { ...word, length: codes.length, codes: new Codes(codes) };
}

/** Every word that an edit of each kind can make at a position. */
export const MUTATIONS = {
  lose: (word: Word, at: number): Word[] => [spliced(word, at)],
  double: (word: Word, at: number): Word[] => [spliced(word, at, word.codes[at], word.codes[at])],
  change: (word: Word, at: number): Word[] =>
    range(word.sets.length)
      .filter((code) => word.sets[code].length === 1 && code !== word.codes[at])
      .map((code) => spliced(word, at, code)),
};

export type Mutation = keyof typeof MUTATIONS;

export function periodOf(word: Word): number {
  return word.length - (borderArray(word).at(-1) ?? 0);
}

export function isTandemWord(word: Word): boolean {
  return word.length > 0 && word.length >= 2 * periodOf(word);
}

/** Of all the edits of a kind, how many leave the whole a tandem repeat, and how many leave it a cover. */
export function survival(
  word: Word,
  kind: Mutation,
): Record<"edits" | "tandem" | "covered", number> {
  const mutants = range(word.length).flatMap((at) => MUTATIONS[kind](word, at));
  return {
    edits: mutants.length,
    tandem: sum(mutants, (mutant) => Number(isTandemWord(mutant))),
    covered: sum(mutants, (mutant) => Number(covers(mutant).length > 0)),
  };
}
