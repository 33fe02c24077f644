import {
  commonType,
  isDatetime,
  isFloating,
  isInterval,
  isNumeric,
  sameType,
  type DataType,
} from "../data";
import { definitionOf, type Infallibility } from "../functions";
import type { Cast, Expression } from "./expression";
import { someExpression } from "./traverse";

/** Whether some row could make `expression` raise an error, so that it must keep its guards. */
export function canFail(expression: Expression): boolean {
  return someExpression(expression, (e) => infallibility(e) !== true);
}

/** Whether it could raise an error other than an overflow, which no sane guard is written for. */
export function canFailBadly(expression: Expression): boolean {
  return someExpression(expression, (e) => infallibility(e) === false);
}

function infallibility(node: Expression): Infallibility {
  if (node.kind === "cast") return ofCast(node);
  if (node.kind !== "call") return node.kind !== "subquery";
  const { infallible = false } = definitionOf(node.callee, "scalar");
  const known = typeof infallible === "function" ? infallible(node.signature) : infallible;
  return known && (known === true || holdsEveryResult(node.type) || known);
}

/** Arithmetic on decimals asks for all the digits that it may need, up to 38. */
function holdsEveryResult(type: DataType): boolean {
  return isFloating(type) || (type.kind === "decimal" && type.precision < 38);
}

function ofCast({ input, type, orNull }: Cast): Infallibility {
  const from = input.type;
  if (orNull || from.kind === "null" || type.kind === "string") return true;
  if (isInterval(from) && isInterval(type)) return true;
  if (isDatetime(from) && isDatetime(type)) return type.kind === "date" || "but for overflow";
  // The common type of two decimals may have lost digits, but never those before the point.
  return isNumeric(from) && isNumeric(type) && sameType(commonType([from, type]) ?? from, type);
}
