// A repeat that the reader mutates, letter by letter.
import { html } from "htl";
import { letterChanger } from "../../notebook/box/letter-changer.js";
import type { WordBox } from "../../notebook/box/source-input.js";
import { attempt, button, emit, messageBox, root } from "../../notebook/widget.js";
import { repeatsScene, type RepeatsOptions } from "../../plot/scenes/repeats.js";
import { format } from "../../text/format.js";
import { plate } from "../plate.js";
import { type Mutation, MUTATIONS } from "./mutations.js";

const LABELS: Record<Mutation, string> = {
  lose: "Lose it",
  double: "Double it",
  change: "Change it",
};

export function mutator(key: string, box: WordBox, options: RepeatsOptions): HTMLElement {
  let kind: Mutation = "lose";
  const kinds = Object.keys(LABELS) as Mutation[];
  const buttons = kinds.map((name) => button(LABELS[name], () => choose(name)));
  const message = messageBox();
  const change = letterChanger(box);

  function choose(name: Mutation): void {
    kind = name;
    buttons.forEach((one, i) => (one.ariaPressed = String(kinds[i] === kind)));
  }

  function onLetter(position: number): void {
    if (kind === "change") return change(position);
    const [mutant] = MUTATIONS[kind](box.value, position);
    if (attempt(message, () => (box.value = format(mutant)))) emit(box);
  }

  choose(kind);
  return root(
    "sc-mutator",
    html`<div class="sc-row sc-controls" role="group" aria-label="What a tap does">
      Tap a letter to: ${buttons}
    </div>`,
    plate(key, box, repeatsScene, { ...options, onLetter }),
    message,
  );
}
