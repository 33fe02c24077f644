import { FoldframeError } from "../../../base";
import { bitsOf, typeName, type DataType } from "../../../data";

/** `what` reads like `2147483647 + 1`. `lenient` names the function that gives null instead. */
export function overflow(what: string, type: DataType, lenient?: string): FoldframeError {
  const binary = lenient !== undefined && bitsOf(type) < 32;
  const code = binary ? "BINARY_ARITHMETIC_OVERFLOW" : "ARITHMETIC_OVERFLOW";
  return new FoldframeError(
    type.kind === "decimal" ? "NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION" : code,
    `${what} does not fit ${typeName(type)}. Cast to a wider type first` +
      (lenient === undefined ? "." : `, or use ${lenient} to get null for it.`),
  );
}

export function divisionByZero(what: string, lenient: string): FoldframeError {
  return new FoldframeError(
    "DIVIDE_BY_ZERO",
    `${what} divides by zero. Use ${lenient} to get null for it.`,
  );
}
