/** Starting an animation is slow, so a keystroke may start fewer than a request to see them. */
const MAX_ANIMATED = { edit: 150, show: 1500 };
const LONGEST_SHOW_MS = 2200;

/** Lays the copies of a figure one after another, unless the reader prefers no motion. */
export function layCopies(figure: Element, occasion: keyof typeof MAX_ANIMATED = "show"): void {
  const parts = Array.from(figure.querySelectorAll<SVGElement>("[data-order]"));
  if (
    parts.length > MAX_ANIMATED[occasion] ||
    matchMedia("(prefers-reduced-motion: reduce), print").matches
  )
    return;
  const turn = (part: SVGElement): number => Number(part.dataset.order);
  const pause = Math.min(320, LONGEST_SHOW_MS / Math.max(1, ...parts.map(turn)));
  for (const part of parts) {
    part.animate(
      { opacity: [0, 1] },
      { duration: 260, delay: turn(part) * pause, fill: "backwards" },
    );
  }
}
