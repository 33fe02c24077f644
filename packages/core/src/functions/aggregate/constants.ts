import { FoldframeError, type Settings } from "../../base";
import { isIntegral, LongType, type DataType, type Value } from "../../data";
import { constantArgument, unexpectedInput } from "../arguments";
import type { Signature } from "../definition";

/** Like `constantArgument`, for one that may not be null. */
export function requiredConstant(
  name: string,
  signature: Signature,
  index: number,
  type: DataType,
  settings: Settings,
): NonNullable<Value> {
  const value = constantArgument(name, signature, index, type, settings);
  if (value !== null) return value;
  throw new FoldframeError(
    "DATATYPE_MISMATCH.UNEXPECTED_NULL",
    `Argument ${index + 1} of ${name} must not be null.`,
  );
}

/** The value of an argument that must be a constant integer from 1 to 2^31 − 1. */
export function positiveConstant(
  name: string,
  signature: Signature,
  index: number,
  settings: Settings,
): number {
  const value = Number(requiredConstant(name, signature, index, LongType, settings));
  if (!isIntegral(signature.args[index].type)) {
    throw unexpectedInput(name, signature, index, "an integer");
  }
  if (value >= 1 && value < 2 ** 31) return value;
  throw new FoldframeError(
    "DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE",
    `Argument ${index + 1} of ${name} must be between 1 and 2147483647, but it is ${value}.`,
  );
}
