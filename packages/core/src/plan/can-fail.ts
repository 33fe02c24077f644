import { commonType, isDatetime, isNumeric, sameType } from "../data";
import { definitionOf } from "../functions";
import type { Cast, Expression } from "./expression";
import { someExpression } from "./traverse";

/** Whether some row could make `expression` raise an error, so that it must keep its guards. */
export function canFail(expression: Expression): boolean {
  return someExpression(expression, (e) => {
    if (e.kind === "cast") return !isSafe(e);
    if (e.kind !== "call") return false;
    const { infallible } = definitionOf(e.callee, "scalar");
    return infallible !== true && (!infallible || e.signature.args[1].constant === undefined);
  });
}

function isSafe({ input, type, orNull }: Cast): boolean {
  const from = input.type;
  if (orNull || from.kind === "null" || type.kind === "string") return true;
  if (isDatetime(from) && type.kind === "date") return true;
  // The common type of two decimals may have lost digits, but never those before the point.
  return isNumeric(from) && isNumeric(type) && sameType(commonType([from, type]) ?? from, type);
}
