// Additions to Framework's Markdown, all done at build time, so that prose needs no script.
import katex from "katex";
import type MarkdownIt from "markdown-it";
import { PALETTE } from "../../src/plot/palette.js";

// A dollar before a brace is Framework's own ${…}, never a formula.
const FORMULA =
  /^\$\$(?<display>[^$]+)\$\$|^\$(?![{\s])(?<inline>[^$]+)(?<!\s)\$(?!\{)(?<stop>[.,;:]?)/;
const TERM = /^\[(?<words>[^\]]+)\]\{(?<tone>\w+)\}/;

function addRule(
  md: MarkdownIt,
  name: string,
  pattern: RegExp,
  toHtml: (groups: Record<string, string>) => string,
): void {
  md.inline.ruler.before("escape", name, (state, silent) => {
    const match = pattern.exec(state.src.slice(state.pos, state.posMax));
    if (!match) return false;
    if (!silent) state.push("html_inline", "", 0).content = toHtml(match.groups!);
    state.pos += match[0].length;
    return true;
  });
}

/** `$x$` and `$$x$$` are formulas. `[words]{cover}` marks words with the colour that figures give the idea. */
export function extendMarkdown(md: MarkdownIt): MarkdownIt {
  // A line may break after a formula, so the punctuation that follows goes inside it.
  addRule(md, "formula", FORMULA, ({ display, inline, stop }) =>
    katex.renderToString(display ?? `${inline}\\text{${stop}}`, {
      displayMode: display !== undefined,
    }),
  );
  addRule(md, "term", TERM, ({ words, tone }) => {
    if (!(tone in PALETTE)) throw new Error(`Unknown colour "${tone}" for the words "${words}".`);
    return `<span class="term" style="--tone: ${PALETTE[tone as keyof typeof PALETTE]}">${md.utils.escapeHtml(words)}</span>`;
  });
  return md;
}
