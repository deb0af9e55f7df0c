// A tandem repeat with ambiguous positions: a unit of sets, and the stretches of the word that follow it.
//
// A stretch follows the unit when each of its positions holds every letter of its column. So two
// positions in the same column match, whatever else they hold: the unit stands in for the
// transitivity that matching lacks. Two places in such stretches match until either stretch ends, if
// they are in the same column, or if the unit matches itself when turned by their distance.
//
// A leap takes O(1). Finding a stretch takes a step per letter, and is paid for from a budget.
import {
  addStretch,
  labelAt,
  noStretches,
  restFrom,
  type Stretches,
} from "../../structures/stretches.js";
import { type Comparer, DISJOINT } from "./comparer.js";

/** The steps, each about one letter read, that may still go into looking for repeats. */
export interface Budget {
  steps: number;
}

export interface Repeat {
  readonly comparer: Comparer;
  readonly budget: Budget;
  readonly unit: Int32Array;
  /** Position t lies in the column (t + label) mod the period. */
  readonly stretches: Stretches;
  /** For each turn of the unit, how it compares with the unit. */
  readonly turns: Uint8Array;
  /** The length of all its stretches together. */
  letters: number;
}

const UNTRIED = 0;
const MATCHES = 1;
const CLASHES = 2;

/** A repeat that has no stretches yet. */
export function repeatOf(comparer: Comparer, budget: Budget, unit: Int32Array): Repeat {
  const { length } = comparer.sets;
  const turns = new Uint8Array(unit.length).fill(MATCHES, 0, 1);
  budget.steps -= length >> 6;
  return { comparer, budget, unit, stretches: noStretches(length), turns, letters: 0 };
}

/** How many letters from i and from j on are known to match. */
export function leapWithin(repeat: Repeat, i: number, j: number): number {
  const fromJ = restFrom(repeat.stretches, j);
  if (fromJ === 0) return 0;
  const fromI = restFrom(repeat.stretches, i);
  return fromI > 0 && repeat.turns[turnBetween(repeat, i, j)] === MATCHES
    ? Math.min(fromI, fromJ)
    : 0;
}

export function holds({ stretches }: Repeat, position: number): boolean {
  return restFrom(stretches, position) > 0;
}

/** Given a long match that leads up to i and j, tries to explain it by stretches of `least` letters or more. */
export function explain(repeat: Repeat, i: number, j: number, least: number): void {
  if (holds(repeat, i) && holds(repeat, j)) tryTurn(repeat, turnBetween(repeat, i, j));
  else if (holds(repeat, i)) findStretch(repeat, j, columnOf(repeat, i), least);
  else if (holds(repeat, j)) findStretch(repeat, i, columnOf(repeat, j), least);
}

/** Keeps the longest stretch that has this position in this column, if it has `least` letters. */
export function findStretch(repeat: Repeat, position: number, column: number, least: number): void {
  const period = repeat.unit.length;
  const start = position - follow(repeat, position - 1, column - 1, -1);
  const end = position + follow(repeat, position, column, 1);
  repeat.budget.steps -= end - start;
  if (end - start < least) return;
  addStretch(repeat.stretches, start, end, (column + period - (position % period)) % period);
  repeat.letters += end - start;
}

/** How many positions follow the unit, from this one on in one direction. */
function follow(
  { comparer, unit }: Repeat,
  position: number,
  column: number,
  direction: 1 | -1,
): number {
  const { sets } = comparer;
  const last = unit.length - 1;
  const most = direction === 1 ? sets.length - position : position + 1;
  for (let count = 0; count < most; count++, position += direction, column += direction) {
    if (column > last) column = 0;
    else if (column < 0) column = last;
    const set = sets[position];
    const wanted = unit[column];
    if (set !== wanted && comparer.intersect(set, wanted) !== wanted) return count;
  }
  return most;
}

function tryTurn({ comparer, budget, unit, turns }: Repeat, turn: number): void {
  if (turns[turn] !== UNTRIED) return;
  const clash = unit.findIndex(
    (set, column) => comparer.intersect(set, unit[(column + turn) % unit.length]) === DISJOINT,
  );
  turns[turn] = clash === -1 ? MATCHES : CLASHES;
  budget.steps -= clash === -1 ? unit.length : clash;
}

function columnOf({ stretches, unit }: Repeat, position: number): number {
  return (position + labelAt(stretches, position)) % unit.length;
}

/** A turn matches just when the opposite turn does, so the direction is of no account. */
function turnBetween({ stretches, unit }: Repeat, i: number, j: number): number {
  return Math.abs(j + labelAt(stretches, j) - i - labelAt(stretches, i)) % unit.length;
}
