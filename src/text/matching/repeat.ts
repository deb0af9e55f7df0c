// A tandem repeat with ambiguous positions: a unit of sets, and the stretches of the word that follow it.
//
// A stretch follows the unit when each of its positions holds every letter of its column. So two
// positions in the same column match, whatever else they hold: the unit stands in for the
// transitivity that matching lacks. Two places in such stretches match until either stretch ends, if
// they are in the same column, or if the unit matches itself when turned by their distance.
//
// A leap takes O(1). Finding a stretch takes a step per letter, and is paid for from a budget.
import { Stretches } from "../../structures/stretches.js";
import { type Comparer, DISJOINT } from "./comparer.js";

/** The steps, each about one letter read, that may still go into looking for repeats. */
export interface Budget {
  steps: number;
}

const UNTRIED = 0;
const MATCHES = 1;
const CLASHES = 2;

export class Repeat {
  /** The length of all its stretches together. */
  letters = 0;
  /** Position t lies in the column (t + label) mod the period. */
  private readonly stretches: Stretches;
  /** For each turn of the unit, how it compares with the unit. */
  private readonly turns: Uint8Array;

  constructor(
    private readonly comparer: Comparer,
    private readonly budget: Budget,
    readonly unit: Int32Array,
  ) {
    this.stretches = new Stretches(comparer.sets.length);
    this.turns = new Uint8Array(unit.length);
    this.turns[0] = MATCHES;
    budget.steps -= comparer.sets.length >> 6;
  }

  /** How many letters from i and from j on are known to match. */
  leap(i: number, j: number): number {
    const fromJ = this.stretches.restFrom(j);
    if (fromJ === 0) return 0;
    const fromI = this.stretches.restFrom(i);
    return fromI > 0 && this.turns[this.turnBetween(i, j)] === MATCHES ? Math.min(fromI, fromJ) : 0;
  }

  holds(position: number): boolean {
    return this.stretches.restFrom(position) > 0;
  }

  /** Given a long match that leads up to i and j, tries to explain it by stretches of `least` letters or more. */
  explain(i: number, j: number, least: number): void {
    if (this.holds(i) && this.holds(j)) this.tryTurn(this.turnBetween(i, j));
    else if (this.holds(i)) this.addStretch(j, this.columnOf(i), least);
    else if (this.holds(j)) this.addStretch(i, this.columnOf(j), least);
  }

  /** Keeps the longest stretch that has this position in this column, if it has `least` letters. */
  addStretch(position: number, column: number, least: number): void {
    const period = this.unit.length;
    const start = position - this.follow(position - 1, (column + period - 1) % period, -1);
    const end = position + this.follow(position, column, 1);
    this.budget.steps -= end - start;
    if (end - start < least) return;
    this.stretches.add(start, end, (column + period - (position % period)) % period);
    this.letters += end - start;
  }

  /** How many positions follow the unit, from this one on in one direction. */
  private follow(position: number, column: number, direction: 1 | -1): number {
    const { comparer, unit } = this;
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

  private tryTurn(turn: number): void {
    if (this.turns[turn] !== UNTRIED) return;
    const { comparer, unit } = this;
    const clash = unit.findIndex(
      (set, column) => comparer.intersect(set, unit[(column + turn) % unit.length]) === DISJOINT,
    );
    this.turns[turn] = clash === -1 ? MATCHES : CLASHES;
    this.budget.steps -= clash === -1 ? unit.length : clash;
  }

  private columnOf(position: number): number {
    return (position + this.stretches.labelAt(position)) % this.unit.length;
  }

  /** A turn matches just when the opposite turn does, so the direction is of no account. */
  private turnBetween(i: number, j: number): number {
    const { stretches } = this;
    return Math.abs(j + stretches.labelAt(j) - i - stretches.labelAt(i)) % this.unit.length;
  }
}
