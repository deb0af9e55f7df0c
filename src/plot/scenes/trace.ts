import type { Trace } from "../../paper/trace.js";
import type { Analysis } from "../../report/analysis.js";
import { checkInteger } from "../../text/input-error.js";
import type { Tone } from "../palette.js";
import type { Scene, Track } from "../scene.js";
import { drawSpans, lettersFrom, lettersTrack, type Span, valuesTrack } from "../tracks.js";
import { rangeSpan } from "./ranges.js";

/** One step of a run: the arrays with what just changed, the range in hand and the copy on trial. */
export function traceScene(analysis: Analysis, trace: Trace, step: number): Scene {
  const { algorithm, table, frames } = trace;
  const frame = frames[checkInteger("step", step, 0, frames.length - 1)];
  const before = frames[step - 1] ?? frame;
  const { i, m, t, b, v = b } = frame.variables as Partial<Record<string, number>>;
  const end = m ?? t;

  const spans: Span[] = [];
  if (i && table[i - 1] > 0) spans.push(rangeSpan({ start: i - 1, length: table[i - 1] }, 0));
  if (v && end) {
    const reach = before.maxlive[v - 1];
    const isDead = frame.maxlive[v - 1] === -1;
    spans.push({
      start: end - v,
      end,
      lane: 1,
      tone: frame.maxlive[v - 1] >= end ? "cover" : "border",
      style: "tile",
      letter: lettersFrom(analysis.word, 0),
    });
    if (reach >= 0) {
      const reached = Math.max(reach, v);
      spans.push({
        start: 0,
        end: reached,
        lane: 2,
        tone: "cover",
        style: "tile",
        text: `chain of ${v}`,
      });
      if (isDead)
        spans.push({
          start: reached,
          end: end - v,
          lane: 2,
          tone: "fault",
          style: "broken",
          text: "×",
        });
    }
  }

  function changing(name: "gamma" | "maxlive", label: string): Track {
    const values = frame[name];
    const marked = (at: number): Tone | undefined =>
      values[at] === before[name][at] ? undefined : values[at] < 0 ? "fault" : "cover";
    return valuesTrack(values, {
      label,
      tone: "cover",
      marked,
      largest: Math.max(table.length, 10),
    });
  }

  const candidates = frame.candidates.map((length): Span => {
    const isDead = frame.stack.includes(length);
    return {
      start: length - 1,
      end: length,
      lane: 0,
      tone: isDead ? "fault" : "border",
      style: isDead ? "broken" : length === v ? "ring" : "tile",
      text: String(length),
    };
  });

  return {
    title: `Step ${step + 1} of ${frames.length}. ${frame.note}`,
    analysis,
    arrays: algorithm === "pcr" ? ["pi", "gamma"] : ["pi"],
    tracks: () => [
      lettersTrack(analysis.word, m ? m - 1 : undefined),
      valuesTrack(table, {
        label: "π",
        tone: "range",
        marked: (at) => (at + 1 === i ? "range" : undefined),
      }),
      { draw: (pen) => drawSpans(pen, spans, 3) },
      algorithm === "pcr"
        ? changing("gamma", "γ")
        : { label: "L", draw: (pen) => drawSpans(pen, candidates, 1) },
      changing("maxlive", "maxlive"),
    ],
    legend: [
      ["range", "tile", "range in hand"],
      ["border", "tile", "candidate"],
      ["cover", "tile", "covered"],
      ["cover", "ring", "just changed"],
      ["fault", "broken", "gap, dead"],
    ],
  };
}
