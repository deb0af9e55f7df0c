import { checkInteger } from "./input-error.js";

/** Draws a whole number from 0 to `bound` − 1. */
export type Random = (bound: number) => number;

/**
 * Doty-Humphrey's sfc32 generator. Saved links and the experiment's data name only their seeds,
 * so the numbers that a seed gives must never change.
 */
export function seededRandom(seed: number): Random {
  checkInteger("seed", seed, 0, Number.MAX_SAFE_INTEGER);
  const state = Int32Array.of(0x9e3779b9, seed, seed / 2 ** 32, 1);
  const random: Random = (bound) => {
    const next = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + next;
    return Math.floor(((next >>> 0) / 2 ** 32) * bound);
  };
  // Near seeds give near states, until these are mixed.
  for (let round = 0; round < 15; round++) random(1);
  return random;
}
