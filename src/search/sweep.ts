// A search for a counterexample that says how far it has come.
import { type Claim, counterexample } from "./counterexample.js";
import { type InputKind, type InputOf, type SearchOptions, spaceOf } from "./inputs.js";

export interface Position {
  length: number;
  /** How many inputs of that length have been tried, and how many there are. */
  tried: number;
  size: number;
}

const REPORT_EVERY = 8192;

/** `onProgress` hears of each length that is done, and now and then of one that is not. */
export function sweep<Kind extends InputKind = "regular">(
  claim: Claim<InputOf[Kind]>,
  options: SearchOptions<Kind>,
  onProgress: (position: Position) => void,
): { found: InputOf[Kind] | null } & Position {
  const { size } = spaceOf(options);
  let at: Position = { length: 0, tried: 0, size: 0 };
  const found = counterexample((x: InputOf[Kind]) => {
    if (at.tried === at.size) at = { length: at.length + 1, tried: 0, size: size(at.length + 1) };
    const answer = claim(x);
    at.tried++;
    if (answer === true && (at.tried === at.size || at.tried % REPORT_EVERY === 0))
      onProgress({ ...at });
    return answer;
  }, options);
  return { found, ...at };
}
