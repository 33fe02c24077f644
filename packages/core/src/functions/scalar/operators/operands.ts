import { DoubleType } from "../../../types/constructors";
import {
  isIntegral,
  isNumeric,
  type DataType,
  type DecimalDataType,
} from "../../../types/data-type";
import { asDecimal } from "../../../types/numeric-range";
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

/** The one numeric type that both operands are cast to. Text needs a number beside it. */
export function numericOperands(call: CallSite): DataType {
  call.types.forEach((_, i) => call.numeric(i));
  const type = call.common();
  if (isNumeric(type)) return type;
  if (type.kind === "null") return DoubleType;
  throw call.refuse(
    call.types.findIndex(({ kind }) => kind === "string"),
    "a number",
  );
}

/** The type in which `types` are compared. The names of struct fields play no part. */
export function comparedType(call: CallSite, types = call.types): DataType {
  call.types.forEach((_, i) => call.ordered(i));
  return call.common(types.map(withoutNames));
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
