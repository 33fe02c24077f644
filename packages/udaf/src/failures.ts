import { FoldframeError } from "@foldframe/core/base";
import { Misfit } from "@foldframe/core/data";
import { userCodeFailure, type SlotError } from "@foldframe/core/functions";

/** Turns a `Misfit` into an error with this `code`. Anything else is returned as it is. */
export function explainMisfit(thrown: unknown, code: string, subject: string, hint = ""): unknown {
  if (!(thrown instanceof Misfit)) return thrown;
  return new FoldframeError(code, `${thrown.about(subject)}.${hint && ` ${hint}`}`);
}

/** Makes the error for what was thrown while `slot` was in `phase`. */
export type Blame = (phase: string, slot: number, thrown: unknown) => SlotError;

export function blameFor(name: string): Blame {
  return (phase, slot, thrown) => userCodeFailure(name, phase, slot, thrown);
}
