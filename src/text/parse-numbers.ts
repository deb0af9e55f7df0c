import { grouped, InputError, quote } from "./input-error.js";

/** Reads a typed array: `12 3 2`, `12,3,2`, `[12, 3, 2]`, `{12,3,2}`, or spreadsheet cells. */
export function parseNumbers(text: string): number[] {
  // Brackets and quotes become spaces, so that offsets still point into the text.
  const bare = text
    .replace(/^(\s*)[[{(]([^]*)[\]})](\s*)$/, "$1 $2 $3")
    .replaceAll('"', " ")
    .trimEnd();
  const numbers: number[] = [];
  for (const { 0: token, index } of bare.matchAll(/[,;] *(?=[,;]+ *\d)|\t(?=\t)|[^\s,;]+/g)) {
    if (!/^[-+]?\d+(\.0*)?$/.test(token)) {
      const problem = /^[,;\t]/.test(token) ? "empty" : `${quote(token)}, not a whole number`;
      throw new InputError(
        `Entry ${grouped(numbers.length + 1)} is ${problem}. Write whole numbers with spaces or commas between them.`,
        index,
      );
    }
    numbers.push(Number(token));
  }
  return numbers;
}
