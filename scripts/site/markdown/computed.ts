// Marks what a script computes, so that a page can wait for it, or say plainly that it is missing.
import type MarkdownIt from "markdown-it";

type Token = ReturnType<MarkdownIt["parse"]>[number];

const notice = (what: string): string =>
  `<noscript><p class="notice">${what} needs JavaScript.</p></noscript>`;
const isPlaceholder = ({ type }: Token): boolean => type === "placeholder";

function markParagraphs(md: MarkdownIt): void {
  md.core.ruler.push("computed", (state) => {
    let isInFigure = false;
    const noticeOf = (what: string): Token =>
      Object.assign(new state.Token("html_block", "", 0), { content: notice(what) });
    state.tokens = state.tokens.flatMap((token, at, tokens) => {
      if (token.type.startsWith("container_figure")) isInFigure = token.nesting === 1;
      if (token.type === "container_figure_open") return [noticeOf("This figure"), token];
      const parts = token.type === "paragraph_open" ? tokens[at + 1].children! : [];
      if (!parts.some(isPlaceholder)) return [token];
      const isAlone = parts.length === 1 && token.tag === "p";
      // What stands alone is a widget, which no paragraph may hold.
      if (isAlone) token.tag = tokens[at + 2].tag = "div";
      token.attrJoin("class", "computed");
      return isInFigure
        ? [token]
        : [noticeOf(isAlone ? "This interactive part" : "A computed passage here"), token];
    });
  });
}

/** Framework marks a cell as loading only if it is one expression. */
function markDisplays(md: MarkdownIt): void {
  const renderFence = md.renderer.rules.fence!;
  md.renderer.rules.fence = (tokens, at, ...rest) => {
    const displays =
      tokens[at].info === "js" && /^(?:const \w+ = view|display)\(/m.test(tokens[at].content);
    const html = renderFence(tokens, at, ...rest);
    if (!displays) return html;
    return (
      notice("This interactive part") +
      html.replace("><!--", "><observablehq-loading></observablehq-loading><!--")
    );
  };
}

export function markComputed(md: MarkdownIt): void {
  markParagraphs(md);
  markDisplays(md);
}
