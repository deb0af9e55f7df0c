// Characters that come along unseen from web pages and PDFs: zero-width spaces, soft hyphens,
// direction marks, joiners.
import { forEachGrapheme } from "./graphemes.js";

export const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u;

// A joiner or selector inside a grapheme, as in an emoji, decides how it looks.
const IDLE_END = /(?<=^\p{ASCII}?)\p{DI}+$|(?<!\p{Join_Control})\p{Join_Control}+$/u;
const SOFT_HYPHEN = 0xad;

/** The grapheme without the invisible characters that do nothing to it. It may be empty. */
export function visiblePart(grapheme: string): string {
  if (grapheme.length === 1 && grapheme.charCodeAt(0) < SOFT_HYPHEN) return grapheme;
  return grapheme.replace(IDLE_END, "");
}

/** Rewrites each grapheme that is more than its visible part. */
export function replaceInvisible(
  text: string,
  rewrite: (grapheme: string, offset: number) => string,
): string {
  if (!INVISIBLE.test(text)) return text;
  let [result, copied] = ["", 0];
  forEachGrapheme(text, (grapheme, offset) => {
    if (visiblePart(grapheme) === grapheme) return;
    result += text.slice(copied, offset) + rewrite(grapheme, offset);
    copied = offset + grapheme.length;
  });
  return result + text.slice(copied);
}

/** The text with each character that would not show written as its code point, such as U+200B. */
export function revealed(text: string): string {
  const spelled = (characters: string): string =>
    Array.from(characters, (character) => {
      const hex = character.codePointAt(0)!.toString(16).toUpperCase();
      return `U+${hex.padStart(4, "0")}`;
    }).join("");
  return replaceInvisible(text, (grapheme) => {
    const visible = visiblePart(grapheme);
    return visible + spelled(grapheme.slice(visible.length));
  }).replace(/(?![ \t\n\r])[\s\p{Cc}]/gu, spelled);
}
