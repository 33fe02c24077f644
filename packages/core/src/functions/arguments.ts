import { FoldframeError, type Settings } from "../base";
import {
  canCastImplicitly,
  commonType,
  containsType,
  typeName,
  type DataType,
  type Value,
} from "../data";
import { valueCaster } from "./cast/value-caster";
import type { Signature } from "./definition";

/** `wanted`, if argument `index` may be cast to it without being asked. */
export function implicitInput(
  name: string,
  signature: Signature,
  index: number,
  wanted: DataType,
): DataType {
  if (canCastImplicitly(signature.args[index].type, wanted)) return wanted;
  throw unexpectedInput(name, signature, index, typeName(wanted));
}

/** The refusal of argument `index`. `expected` reads like `a number` or `double`. */
export function unexpectedInput(
  name: string,
  signature: Signature,
  index: number,
  expected: string,
  subclass = "UNEXPECTED_INPUT_TYPE",
): FoldframeError {
  const { label, type } = signature.args[index];
  return new FoldframeError(
    `DATATYPE_MISMATCH.${subclass}`,
    `Argument ${index + 1} of ${name} must be ${expected}, but "${label}" is ${typeName(type)}. ` +
      "Cast it, or pass another column.",
  );
}

/** The value of an argument that must be the same on every row, cast to `type`. It may be null. */
export function constantArgument(
  name: string,
  signature: Signature,
  index: number,
  type: DataType,
  settings: Settings,
): Value {
  const { constant, label, type: given } = signature.args[index];
  implicitInput(name, signature, index, type);
  if (constant !== undefined) return valueCaster(given, type, settings)(constant);
  throw new FoldframeError(
    "DATATYPE_MISMATCH.NON_FOLDABLE_INPUT",
    `Argument ${index + 1} of ${name} must be a constant, but "${label}" may differ by row.`,
  );
}

/** The type of argument `index`, if its values can be compared: those of a map cannot. */
export function orderedInput(name: string, signature: Signature, index: number): DataType {
  const { type } = signature.args[index];
  if (!containsType(type, (inner) => inner.kind === "map")) return type;
  throw unexpectedInput(
    name,
    signature,
    index,
    "of a type that has an order",
    "INVALID_ORDERING_TYPE",
  );
}

/** The type that `types`, all taken from the arguments of one call, widen to. */
export function commonInput(
  name: string,
  signature: Signature,
  types: readonly DataType[] = signature.args.map((arg) => arg.type),
  subclass = "DATA_DIFF_TYPES",
): DataType {
  const common = commonType(types);
  if (common !== undefined) return common;
  const given = signature.args.map((arg) => `"${arg.label}" is ${typeName(arg.type)}`);
  throw new FoldframeError(
    `DATATYPE_MISMATCH.${subclass}`,
    `The arguments of ${name} have no common type: ${given.join(", ")}. Cast them to one.`,
  );
}
