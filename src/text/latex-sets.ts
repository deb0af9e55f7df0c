import { InputError } from "./input-error.js";
import { parse } from "./parse.js";

/**
 * The text with sets that LaTeX such as `a\{a,b\}b` was probably meant as, or null.
 * `parse` cannot assume it, since there a backslash makes a brace a letter.
 */
export function withoutLatexEscapes(text: string): string | null {
  if (!/\\(?:\{|lbrace)/.test(text)) return null;
  const meant = text
    .trim()
    .replace(/^\$+([^$]*)\$+$|^\\\(([^]*)\\\)$/, "$1$2")
    .replace(/\\(?:math|text)(?:tt|rm|it|sf|bf)?\{((?:[^\\{}]|\\.){0,999})\}/g, "$1")
    .replace(/\\(?:left|right|[bB]ig[lr]?)(?![a-z])|\\[,;:! ]/g, "")
    .replace(/\\(?:diamond|Diamond|lozenge|ast|star)(?![a-z]) ?/g, "*")
    .replace(/\\(?:\{|lbrace ?)/g, "{")
    .replace(/\\(?:\}|rbrace ?)/g, "}");
  try {
    return parse(meant).sets.some((set) => set.length > 1) ? meant : null;
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}
