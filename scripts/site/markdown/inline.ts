import katex from "katex";
import type MarkdownIt from "markdown-it";
import { PALETTE } from "../../../src/plot/palette.js";
import { entryFor } from "../glossary.js";

// A dollar before a brace is Framework's own ${…}, never a formula.
const FORMULA =
  /^\$\$(?<display>[^$]+)\$\$|^\$(?![{\s])(?<inline>[^$]+)(?<!\s)\$(?!\{)(?<stop>[.,;:]?)/;
const PHRASE = /^\[(?<words>[^\]]+)\]\{(?<tone>\w+)\}/;
const TERM = /^\[\[(?<words>[^\]:]+)(?::(?<entry>[^\]]+))?\]\]/;

/** The parts are HTML, but for the middle of three, which is Markdown. */
function addRule(
  md: MarkdownIt,
  name: string,
  pattern: RegExp,
  toParts: (groups: Record<string, string>) => [string] | [string, string, string],
): void {
  md.inline.ruler.before("escape", name, (state, silent) => {
    const match = pattern.exec(state.src.slice(state.pos, state.posMax));
    if (!match) return false;
    state.pos += match[0].length;
    if (silent) return true;
    toParts(match.groups!).forEach((part, i) => {
      if (i !== 1) return void (state.push("html_inline", "", 0).content = part);
      const inner: typeof state.tokens = [];
      md.inline.parse(part, md, state.env, inner);
      for (const token of inner) Object.assign(state.push(token.type, token.tag, 0), token);
    });
    return true;
  });
}

/**
 * `$x$` and `$$x$$` are formulas. `[words]{cover}` is a phrase in the colour that figures give the
 * idea. `[[border]]` and `[[words:entry]]` link to the glossary.
 */
export function addInlineRules(md: MarkdownIt): void {
  // A line may break after a formula, so the punctuation that follows goes inside it.
  addRule(md, "formula", FORMULA, ({ display, inline, stop }) => [
    katex.renderToString(display ?? `${inline}\\text{${stop}}`, {
      displayMode: display !== undefined,
    }),
  ]);
  addRule(md, "term", TERM, ({ words, entry = words }) => {
    const { anchor, text } = entryFor(entry);
    return [
      `<a class="term" href="./glossary#${anchor}" data-entry="${md.utils.escapeHtml(text)}">`,
      words,
      "</a>",
    ];
  });
  addRule(md, "phrase", PHRASE, ({ words, tone }) => {
    if (!(tone in PALETTE)) throw new Error(`Unknown colour "${tone}" for the words "${words}".`);
    return [`<span class="sc-phrase" data-phrase="${tone}" tabindex="0">`, words, "</span>"];
  });
}
