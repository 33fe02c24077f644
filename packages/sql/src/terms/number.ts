import {
  ByteType,
  DoubleType,
  FloatType,
  IntegerType,
  LongType,
  parseDecimal,
  ShortType,
  toInteger,
  typeName,
  type DataType,
} from "@foldframe/core/data";
import type { LiteralTerm } from "@foldframe/core/planner";
import type { Cursor } from "../text/cursor";
import type { Token } from "../text/lexer";
import { decimalType } from "../types/data-type";

type Width = readonly [type: DataType, bits: number];

/** By suffix, the types that an integer may have, narrowest first. */
const INTEGERS: Readonly<Record<string, readonly Width[]>> = {
  Y: [[ByteType, 8]],
  S: [[ShortType, 16]],
  L: [[LongType, 64]],
  "": [
    [IntegerType, 32],
    [LongType, 64],
  ],
};

/** A number with its minus sign, which is part of it: `-2147483648` is an int. */
export function numberLiteral(cursor: Cursor): LiteralTerm {
  const sign = cursor.accept("-") ? "-" : "";
  const token = cursor.next();
  const [, digits, suffix] = /^(.*?)(BD|[DFLSY]?)$/.exec(token.text.toUpperCase())!;
  const text = sign + digits;
  const outOfRange = (type: DataType): never =>
    cursor.fail("INVALID_NUMERIC_LITERAL_RANGE", `This is too large for ${typeName(type)}.`, token);

  if (suffix === "D" || suffix === "F" || (suffix === "" && digits.includes("E"))) {
    const type = suffix === "F" ? FloatType : DoubleType;
    const value = suffix === "F" ? Math.fround(Number(text)) : Number(text);
    return Number.isFinite(value) ? { kind: "literal", value, type } : outOfRange(type);
  }
  if (suffix !== "BD" && !digits.includes(".")) {
    const value = BigInt(text);
    const width = INTEGERS[suffix].find(([, bits]) => BigInt.asIntN(bits, value) === value);
    if (width) return { kind: "literal", value: toInteger(value), type: width[0] };
    if (suffix !== "") outOfRange(INTEGERS[suffix][0][0]);
  }
  return decimalLiteral(cursor, token, text);
}

/** Its type is the narrowest that holds the digits as they were written. */
function decimalLiteral(cursor: Cursor, token: Token, text: string): LiteralTerm {
  const [, whole, fraction, exponent = "0"] = /(\d*)\.?(\d*)(?:E(.*))?$/.exec(
    text.replace(/^-/, ""),
  )!;
  const shift = fraction.length - Number(exponent);
  const significant = Math.max(1, (whole + fraction).replace(/^0+/, "").length);
  const scale = Math.max(0, shift);
  const precision = Math.max(significant + scale - shift, scale);
  const type = decimalType(cursor, token, precision, scale);
  const plain = `${text.startsWith("-") ? "-" : ""}${whole}.${fraction}e${Number(exponent)}`;
  return { kind: "literal", value: parseDecimal(plain, precision, scale), type };
}
