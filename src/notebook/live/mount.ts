// Shows a widget inside a notebook's output, or in any other page that is not ours.
import type { Word } from "../../text/word.js";
import { wordInput } from "../box/source-input.js";
import { explorer } from "../explorer.js";
import { stepper, type StepperValue } from "../stepper/stepper.js";
import { WIDGET_STYLES } from "../styles/index.js";
import { linkables, type Widget } from "../widget.js";
import { portableOf, type PortableValue, sourceOf, type Spec } from "./spec.js";

export interface Mounted {
  /** Fires a bubbling `input` event at each valid edit. */
  element: HTMLElement;
  read: () => PortableValue;
  /** Fires nothing. */
  write: (value: Partial<PortableValue>) => void;
}

const THEME = {
  "--sc-paper":
    "var(--jp-layout-color0, var(--vscode-editor-background, var(--background, Canvas)))",
  "--sc-ink":
    "var(--jp-content-font-color0, var(--vscode-editor-foreground, var(--foreground, CanvasText)))",
};

function create({ widget, value, options }: Spec): Widget<Word | StepperValue, never> {
  const { algorithm, variant, step } = value;
  const source = sourceOf(value);
  if (widget === "stepper") return stepper(source, { ...options, algorithm, variant, step });
  return { explorer, wordInput }[widget](source as Word, options);
}

export function mount(host: HTMLElement, spec: Spec): Mounted {
  const element = create(spec) as Widget<Word | StepperValue, unknown>;
  if (spec.view) linkables.get(element)!.restore(spec.view);
  for (const [name, value] of Object.entries(THEME)) element.style.setProperty(name, value);
  // A notebook would take keys for its commands, and dollars for formulas. Escape ends a presentation.
  element.dataset.lmSuppressShortcuts = "true";
  element.classList.add("tex2jax_ignore", "mathjax_ignore");
  element.addEventListener("keydown", (event) => event.key === "Escape" || event.stopPropagation());
  // The page's own style sheet does not reach into a shadow root.
  host.replaceChildren(
    Object.assign(document.createElement("style"), { textContent: WIDGET_STYLES }),
    element,
  );

  function read(): PortableValue {
    const { value } = element;
    if (!("input" in value)) return portableOf(value);
    const { input, ...run } = value;
    return { ...portableOf(input), ...run };
  }

  function write(value: Partial<PortableValue>): void {
    const now = read();
    const { text, notation, ...run } = { ...now, ...value };
    // The reader's own spelling stays in the box, unless the value is another.
    const input =
      text === now.text && notation === now.notation ? undefined : sourceOf({ text, notation });
    if (spec.widget === "stepper") element.value = { input, ...run };
    else if (input) element.value = input;
  }

  return { element, read, write };
}
