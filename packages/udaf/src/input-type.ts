import { FoldframeError } from "@foldframe/core/base";
import type { DataType } from "@foldframe/core/data";
import { implicitInput, readsAsDouble, type Signature } from "@foldframe/core/functions";

/** The type to cast an argument to, for code that wants `wanted` and reads numbers as numbers. */
export function inputType(
  name: string,
  signature: Signature,
  index: number,
  wanted: DataType,
): DataType {
  const { type } = signature.args[index];
  const widens = wanted.kind === "double" || (wanted.kind === "long" && type.kind === "integer");
  return widens && readsAsDouble(type) ? type : implicitInput(name, signature, index, wanted);
}

/** `expected` reads like `2 arguments`. */
export function wrongArgumentCount(name: string, expected: string, given: number): FoldframeError {
  return new FoldframeError("WRONG_NUM_ARGS", `${name} takes ${expected}, but was given ${given}.`);
}
