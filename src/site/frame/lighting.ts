// A coloured phrase and the marks of its colour light each other up, within one section.

/** The blocks of the page between the headings around an element. */
function sectionAround(element: Element): Element[] {
  const blocks = Array.from(document.querySelector("main")!.children);
  const at = blocks.findIndex((block) => block.contains(element));
  const isHeading = (block: Element): boolean => block.matches("h1, h2, h3");
  const next = blocks.findIndex((block, i) => i > at && isHeading(block));
  return blocks.slice(
    blocks.findLastIndex((block, i) => i <= at && isHeading(block)) + 1,
    next === -1 ? undefined : next,
  );
}

export function linkPhrasesToMarks(): void {
  let lit: Element[] = [];

  function light({ target }: Event): void {
    for (const element of lit) element.removeAttribute("data-lit");
    const source = (target as Element).closest?.<HTMLElement>(
      "main :is([data-phrase], [data-tone])",
    );
    lit = [];
    if (!source) return;
    const { phrase, tone = phrase } = source.dataset;
    const partners = phrase
      ? `.sc-stage:has([data-tone=${tone}]), [data-phrase=${tone}]`
      : `[data-phrase=${tone}]`;
    lit = sectionAround(source).flatMap((block) => Array.from(block.querySelectorAll(partners)));
    for (const element of lit) element.setAttribute("data-lit", tone!);
  }

  for (const type of ["pointerover", "focusin"]) addEventListener(type, light);
}
