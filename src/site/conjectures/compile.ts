// From the reader's text to a function. This runs their code, so only the sandbox may import it.
import type { Claim } from "../../search/counterexample.js";
import { InputError } from "../../text/input-error.js";
import { SCOPE } from "./scope.js";

const SHAPE = "Write a function of x, such as (x) => covers(x).length < 3.";

function parsed(body: string): ((...values: unknown[]) => unknown) | SyntaxError {
  try {
    return new Function(...Object.keys(SCOPE), `"use strict"; ${body}`) as () => unknown;
  } catch (error) {
    return error as SyntaxError;
  }
}

/** The text is one function, or some statements of which the last is an arrow function. */
export function compile(code: string): Claim {
  const expression = parsed(`return (${code.replace(/[\s;]+$/, "")}\n)`);
  const make =
    expression instanceof Error ? parsed(`return eval(${JSON.stringify(code)})`) : expression;
  let claim: unknown;
  try {
    claim = (make as (...values: unknown[]) => unknown)(...Object.values(SCOPE));
  } catch (error) {
    const reason = String((error as Error)?.message ?? error).replace(/\.$/, "");
    throw new InputError(
      error instanceof SyntaxError
        ? `The claim has a syntax error: ${reason}.`
        : `The claim could not be read: ${reason}. ${SHAPE}`,
    );
  }
  if (typeof claim !== "function") throw new InputError(`That is no function. ${SHAPE}`);
  return claim as Claim;
}
