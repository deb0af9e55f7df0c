// The exercises on enhanced covers and seeds.
import { sum } from "d3-array";
import { tilePrefix } from "../../covers/tiling.js";
import { arrayScene } from "../../plot/scenes/arrays.js";
import { seedScene } from "../../plot/scenes/seeds.js";
import type { Analysis } from "../../report/analysis.js";
import { findString } from "./find-string.js";
import { drawString, isVaried } from "./instances.js";
import { layCopies } from "./lay-copies.js";
import { pick } from "./pick.js";
import { type Exercise, right, wrong } from "./task.js";

const leftSeedOf = (analysis: Analysis): number => analysis.array("shortestLeftSeed").at(-1)!;

export const BEYOND = {
  enhancedCover(seed) {
    const analysis = drawString(
      seed,
      12,
      (x) => isVaried(x) && x.prefix(12).borders.length >= 2 && x.prefix(12).covers.length === 0,
    );
    const best = analysis.array("enhancedCover")[11];
    const held = (k: number): number =>
      12 -
      sum(tilePrefix(analysis.pi, 12, k), ({ start, end, isGap }) => (isGap ? end - start : 0));
    return pick({
      prompt: "These lengths are the borders of this string. Which one is its enhanced cover?",
      scene: arrayScene(analysis, { rows: [] }),
      choices: analysis.prefix(12).borders,
      isRight: (k) => k === best,
      reason: (k) =>
        `it holds ${held(k)} positions, and ${k === best ? "none holds more" : held(k) === held(best) ? "so does a shorter one" : "another holds more"}`,
      hint: "For each border, lay all its copies and count the letters under them. A letter under two copies counts once.",
    });
  },
  layLeftSeed(seed) {
    const analysis = drawString(
      seed,
      11,
      (x) => isVaried(x) && [3, 4].includes(leftSeedOf(x)) && x.prefix(11).covers.length === 0,
    );
    return layCopies(analysis, leftSeedOf(analysis), "left seed");
  },
  shorterSeed: findString({
    prompt: ["Break this claim: “The shortest seed is never shorter than the shortest left seed.”"],
    judge(analysis) {
      const [seed, left] = [analysis.array("shortestSeed").at(-1)!, leftSeedOf(analysis)];
      return seed < left
        ? right(`Its shortest seed has length ${seed}, and its shortest left seed ${left}.`)
        : wrong(`Both have length ${seed} here.`);
    },
    scene: (analysis) => seedScene(analysis, {}),
    hint: "Take a string that aba covers, with copies that overlap and copies that touch, and cut off its first letter.",
    solution: "baababa",
  }),
} satisfies Record<string, Exercise>;
