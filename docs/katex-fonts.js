// No page loads this. Framework copies KaTeX's fonts only when some module mentions KaTeX.
export const loadKatex = () => import("npm:katex");
