import { range, ticks } from "d3-array";
import { grouped } from "../../text/input-error.js";
import { SMALLEST_TEXT } from "../drawing.js";
import { textWidth } from "../pen.js";
import type { Track } from "../scene.js";

/** The positions: all of them if they fit, else round numbers. */
export function rulerTrack(length: number): Track {
  return {
    kind: "ruler",
    draw(pen) {
      const { from, to, cell, origin } = pen.stretch;
      const [first, last] = [Math.max(from, 0) + origin, Math.min(to, length) - 1 + origin];
      const room = textWidth(grouped(last), SMALLEST_TEXT) + 2;
      const fitsAll = room <= cell;
      const numbers = fitsAll
        ? range(first, last + 1)
        : ticks(first, last, ((last - first) * cell) / (room * 1.6 + 8));
      for (const number of numbers.filter(Number.isInteger)) {
        if (fitsAll || pen.x(number - origin) + room / 2 <= pen.x(to) + 4)
          pen.text(number - origin, 10, grouped(number), { font: "faint" });
      }
      return 22;
    },
  };
}
