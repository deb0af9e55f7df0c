// The inputs of a search, in batches: the claim is a Python function, so Python asks it.
import { type Input, type SearchOptions, spaceOf } from "../search/inputs.js";

const BATCH = 1000;

/** Where the last batch ended, so that the next need not count up from the first input. */
let cursor: { key: string; inputs: Generator<Input> } | undefined;

function* allInputs(options: SearchOptions): Generator<Input> {
  const { upTo, inputs } = spaceOf(options);
  for (let length = 1; length <= upTo; length++) yield* inputs(length);
}

/** The inputs that follow the first `skipped`; none at the end. */
export function searchInputs(skipped: number, options: SearchOptions): Input[] {
  const keyAt = (count: number): string => JSON.stringify([count, options]);
  let inputs = cursor?.key === keyAt(skipped) ? cursor.inputs : undefined;
  if (!inputs) {
    inputs = allInputs(options);
    for (let i = 0; i < skipped; i++) inputs.next();
  }
  const batch: Input[] = [];
  while (batch.length < BATCH) {
    const { done, value } = inputs.next();
    if (done) break;
    batch.push(value);
  }
  cursor = { key: keyAt(skipped + batch.length), inputs };
  return batch;
}
