import {
  asDecimal,
  commonType,
  isIntegral,
  type DataType,
  type DecimalDataType,
} from "../../../data";
import type { CallSite } from "../call-site";

/** The two operands as decimals, if one is a decimal and the other is exact too. */
export function decimalOperands(call: CallSite): DecimalDataType[] | undefined {
  const decimal = call.types.find((type) => type.kind === "decimal");
  const exact = (type: DataType): boolean =>
    isIntegral(type) || type.kind === "decimal" || type.kind === "null";
  if (decimal === undefined || !call.types.every(exact)) return undefined;
  return call.signature.args.map(({ type, label, constant }) => {
    if (type.kind === "null") return decimal;
    // An integer literal counts with its own digits, so that `price * 2` keeps its scale.
    const digits = constant === undefined ? undefined : /^-?(\d+)$/.exec(label)?.[1];
    const isLiteral = digits !== undefined && isIntegral(type) && type.kind !== "byte";
    return isLiteral ? { kind: "decimal", precision: digits.length, scale: 0 } : asDecimal(type);
  });
}

/** The type that an operator's operands widen to, which must be null or pass `accepts`. */
export function operandType(
  call: CallSite,
  accepts: (type: DataType) => boolean,
  expected: string,
): DataType {
  const type = commonType(call.types);
  if (type !== undefined && (accepts(type) || type.kind === "null")) return type;
  // Text is at fault only if nothing else is: it converts when a number stands beside it.
  const faults = [...call.types.keys()].filter(
    (i) => !accepts(call.types[i]) && call.types[i].kind !== "null",
  );
  const culprit = faults.find((i) => call.types[i].kind !== "string") ?? faults[0];
  const subclass =
    faults.length === 1 && call.types.some(accepts)
      ? "BINARY_OP_DIFF_TYPES"
      : "BINARY_OP_WRONG_TYPE";
  throw call.refuse(culprit, expected, call.types.length === 2 ? subclass : undefined);
}

/** The type in which `types` are compared. The names of struct fields play no part. */
export function comparedType(call: CallSite, types = call.types, subclass?: string): DataType {
  call.types.forEach((_, i) => call.ordered(i));
  return call.common(types.map(withoutNames), subclass);
}

function withoutNames(type: DataType): DataType {
  if (type.kind === "array") return { ...type, elementType: withoutNames(type.elementType) };
  if (type.kind !== "struct") return type;
  const fields = type.fields.map(({ dataType, nullable }, i) => ({
    name: `col${i + 1}`,
    dataType: withoutNames(dataType),
    nullable,
  }));
  return { kind: "struct", fields };
}
