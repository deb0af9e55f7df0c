import { cascade } from "../../paper/ranges.js";
import type { Analysis } from "../../report/analysis.js";
import { firstLetters, fold } from "../../report/phrases.js";
import { grouped } from "../../text/input-error.js";
import type { Focus } from "../drawing.js";
import type { Scene, Track } from "../scene.js";
import { lettersTrack } from "../tracks.js";
import { arrayTrack } from "./arrays.js";

const NODE = 18;

/** The cover tree, with each prefix under its last letter and its parent γ one level above it. */
export function coverTreeScene(analysis: Analysis): Scene {
  const gamma = analysis.array("gamma");
  const depths = new Int32Array(gamma.length);
  let deepest = 0;
  for (let i = 0; i < gamma.length; i++) {
    if (gamma[i] > 0) deepest = Math.max(deepest, (depths[i] = depths[gamma[i] - 1] + 1));
  }
  const level = Math.min(44, 260 / Math.max(deepest, 1));
  const top = (i: number): number => 10 + depths[i] * level;

  function treeTrack(focus?: Focus): Track {
    const path = new Set(focus ? [focus.position + 1, ...cascade(gamma, focus.position + 1)] : []);
    return {
      label: "tree",
      cellWidth: (_, to) => 6 * String(to).length + 4,
      draw(pen) {
        const { from, to, legible } = pen.stretch;
        if (!legible) return 0;
        for (let i = from; i < to; i++) {
          const isLit = path.has(i + 1);
          const tone = gamma[i] > 0 ? "cover" : "plain";
          if (gamma[i] > 0)
            pen.line(
              gamma[i] - 1,
              top(gamma[i] - 1) + NODE,
              i,
              top(i),
              focus && !isLit ? "plain" : "cover",
            );
          pen.box(i, i + 1, top(i), NODE, tone, isLit ? "ring" : "tile");
          pen.text(i, top(i) + NODE / 2, String(i + 1), isLit ? "bold" : "sans", 10);
        }
        return 16 + deepest * level + NODE;
      },
    };
  }

  return {
    title: "The cover tree: each prefix hangs from its longest cover",
    analysis,
    arrays: ["gamma"],
    tracks: (focus) => [
      lettersTrack(analysis.word),
      arrayTrack(analysis, "gamma", focus),
      treeTrack(focus),
    ],
    legend: [
      ["plain", "tile", "prefix without a cover"],
      ["cover", "tile", "prefix that hangs from its longest cover"],
    ],
    explain({ position }) {
      const m = position + 1;
      const above = cascade(gamma, m);
      if (above.length === 0)
        return `${grouped(m)} is a root: nothing shorter covers ${firstLetters(m)}.`;
      const { covers } = analysis.prefix(m);
      const verdict =
        String(covers) === String(above)
          ? `exactly the covers of ${firstLetters(m)}`
          : `but its rooted covers are ${fold(covers)}: the tree is sure only for regular strings`;
      return `Above ${grouped(m)} ${above.length === 1 ? "is" : "are"} ${fold(above)}, ${verdict}.`;
    },
  };
}
