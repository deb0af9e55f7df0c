import { prefixTable } from "../tables/prefix-table.js";
import { matcherOf } from "../text/matching/matcher.js";
import { isRegularWord, type Word } from "../text/word.js";
import { tile, type Tile } from "./tiling.js";

type Factor = Record<"start" | "length", number>;

/** The copies of a factor that lie wholly on the string, and the gaps. */
export function tileInside(word: Word, factor: Factor): Generator<Tile> {
  const matchAt = factorMatches(word, factor);
  return tile(word.length, factor.length, (s) => matchAt(s) >= factor.length);
}

/** The copies of a factor, which may hang over either end. */
export function tileFactor(word: Word, { start, length }: Factor): Generator<Tile> {
  const n = word.length;
  const pi = prefixTable(word);
  const matchAt = factorMatches(word, { start, length });
  // A copy that hangs over the left matches the text's prefix with its own end.
  const fits = (s: number): boolean =>
    s < 0 ? pi[start - s] >= length + s : matchAt(s) >= Math.min(length, n - s);
  return tile(n, length, fits, true);
}

function factorMatches(word: Word, { start, length }: Factor): (position: number) => number {
  if (!isRegularWord(word)) {
    const matcher = matcherOf(word);
    return (s) => matcher.extend(start, s, length);
  }
  // The table of the factor followed by the text gives all matches in linear time.
  const joined = new Int32Array(length + word.length);
  joined.set(word.codes.subarray(start, start + length));
  joined.set(word.codes, length);
  const table = prefixTable(joined);
  return (s) => table[length + s];
}
