// Figures and other elements, as the text that Python shows and saves.
import { drawnFrom } from "../plot/figures.js";
import { standaloneSvg } from "../plot/host.js";
import { layOut } from "../plot/layout.js";
import { TIKZ_WIDTH, toTikz } from "../plot/tikz.js";

export interface FigureFiles {
  title: string;
  svg: string;
  /** Charts have none. */
  tikz: string | null;
}

export function filesOf(svg: SVGSVGElement): FigureFiles {
  const origin = drawnFrom.get(svg);
  return {
    title: svg.getAttribute("aria-label")!,
    svg: standaloneSvg(svg),
    tikz: origin ? toTikz(layOut(origin.scene, { ...origin.view, width: TIKZ_WIDTH })) : null,
  };
}

/** What a JavaScript kernel would show for the element. */
export function displayOf(element: Element): { html: string; text: string } {
  const display = Reflect.get(element, Symbol.for("Jupyter.display")) as () => Record<
    string,
    string
  >;
  const bundle = display();
  return { html: bundle["text/html"], text: bundle["text/plain"] };
}
