import { FoldframeError, type Settings } from "../../../base";
import { ArrayType, DoubleType, type DataType, type Value } from "../../../data";
import type { Signature } from "../../definition";
import { requiredConstant } from "../constants";

/** What a percentile is asked for: one fraction, or an array of them. */
export interface Fractions {
  readonly count: number;
  /** The type of the result, when the answer for one fraction is an `element`. */
  typeOf(element: DataType): DataType;
  /** The result, made of the answer for each fraction. */
  answer(at: (fraction: number) => Value): Value;
}

export function oneFraction(fraction: number): Fractions {
  return { count: 1, typeOf: (element) => element, answer: (at) => at(fraction) };
}

export function fractionsArgument(
  name: string,
  signature: Signature,
  index: number,
  settings: Settings,
): Fractions {
  const many = signature.args[index].type.kind === "array";
  const type = many ? ArrayType(DoubleType) : DoubleType;
  const given = requiredConstant(name, signature, index, type, settings);
  const list = (many ? given : [given]) as (number | null)[];
  const fractions = list.map((fraction) => {
    if (fraction !== null && fraction >= 0 && fraction <= 1) return fraction;
    throw new FoldframeError(
      "DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE",
      `The percentage of ${name} must be between 0.0 and 1.0, but it is ${fraction}.`,
    );
  });
  if (!many) return oneFraction(fractions[0]);
  return {
    count: fractions.length,
    typeOf: (element) => ArrayType(element, false),
    answer: (at) => (fractions.length === 0 ? null : fractions.map((fraction) => at(fraction))),
  };
}
