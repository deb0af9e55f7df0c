// The entries and lengths on which the paper and the definitions disagree.
import { coverArray } from "../covers/cover-array.js";
import { covers } from "../covers/covers.js";
import { borders } from "../tables/borders.js";
import { prefixTable } from "../tables/prefix-table.js";
import { isRegular } from "../tables/regular.js";
import type { Source } from "../tables/source.js";
import type { Example } from "./examples.js";
import { runPcr } from "./pcr.js";
import { isLive } from "./ranges.js";

interface WrongEntry {
  index: number;
  /** Such as "γ[13]". */
  entry: string;
  theirs: number;
  value: number;
}

function differences(symbol: string, theirs: ArrayLike<number>, right: Int32Array): WrongEntry[] {
  return [...right].flatMap((value, index) =>
    value === theirs[index]
      ? []
      : { index, entry: `${symbol}[${index + 1}]`, theirs: theirs[index], value },
  );
}

/** Takes an example that prints both π and γ. */
export function misprints({ text, printed }: Example): WrongEntry[] {
  return [
    ...differences("π", printed.pi!, prefixTable(text!)),
    ...differences("γ", printed.gamma!, coverArray(text!)),
  ];
}

/** The published PCR's cover array and its wrong entries, or null for a table that PCR does not take. */
export function publishedPcr(pi: Int32Array): { gamma: Int32Array; lost: WrongEntry[] } | null {
  if (!isRegular(pi)) return null;
  const gamma = runPcr(pi, "published").result;
  return { gamma, lost: differences("γ", gamma, coverArray(pi)) };
}

/** The longest border that is live at the last position, and yet no cover. */
export function liveNonCover(source: Source): number | undefined {
  const covering = covers(source);
  return borders(source).findLast(
    (length) => !covering.includes(length) && isLive(source, length, source.length - 1),
  );
}
