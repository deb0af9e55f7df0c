// Regular strings for the seeds and the partial covers.
import { parse } from "../../src/index.js";
import { repetitive, sample, strings } from "../inputs.js";
import { planted, staircases } from "../repeats/inputs.js";

export const SHORT = [
  ...strings(11),
  ...strings(6, "abc"),
  "é😀é😀é",
  parse("TACGTACGTA", { notation: "iupac" }),
  parse("{a}baab"),
];

export const LONGER = [
  // Cutting the start off a repetitive string gives seeds that are no left seeds.
  ...sample(repetitive(50), 60).map((x, i) => x.slice(i % 4)),
  ...planted(30, 60),
  ...staircases(10, 50),
];
