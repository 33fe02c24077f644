import { FoldframeError, type Settings } from "../../base";
import { IntegerType } from "../../data";
import { constantArgument, unexpectedInput } from "../arguments";
import type { Signature } from "../definition";

/** A constant argument that counts rows. */
export function constantInt(
  name: string,
  signature: Signature,
  index: number,
  settings: Settings,
): number {
  const value = constantArgument(name, signature, index, IntegerType, settings);
  if (value === null) throw unexpectedInput(name, signature, index, "an int that is not null");
  return value as number;
}

export function positiveInt(
  name: string,
  signature: Signature,
  index: number,
  settings: Settings,
): number {
  const value = constantInt(name, signature, index, settings);
  if (value > 0) return value;
  throw new FoldframeError(
    "DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE",
    `Argument ${index + 1} of ${name} must be at least 1, but it is ${value}.`,
  );
}
