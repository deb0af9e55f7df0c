// A term shows its glossary entry on hover or focus.

const EDGE = 12;

export function explainTerms(): void {
  const card = Object.assign(document.createElement("div"), {
    id: "term-card",
    role: "tooltip",
    hidden: true,
  });
  document.querySelector("main")!.append(card);

  function show({ target }: Event): void {
    if (card.contains(target as Node)) return;
    // A page that scrolls under a resting pointer must not close the entry of the term in focus.
    const term =
      (target as Element).closest?.<HTMLElement>("a.term") ??
      document.querySelector<HTMLElement>("a.term:focus-visible");
    card.hidden = !term;
    if (!term) return;
    card.textContent = term.dataset.entry!;
    term.setAttribute("aria-describedby", card.id);
    const { left, bottom } = term.getBoundingClientRect();
    const furthest = document.documentElement.clientWidth - card.offsetWidth - EDGE;
    card.style.left = `${Math.max(Math.min(left, furthest), EDGE)}px`;
    card.style.top = `${bottom + scrollY}px`;
  }

  for (const type of ["pointerover", "focusin"]) addEventListener(type, show);
  addEventListener("keydown", ({ key }) => (card.hidden ||= key === "Escape"));
}
