import { commonType, isNumeric, sameType } from "../../data";
import { someExpression, type Cast, type Expression } from "../../plan";

/** Built-ins that have an answer for every input. Any other is assumed to refuse some. */
const TOTAL: ReadonlySet<unknown> = new Set(
  "= <=> < <= > >= not isnull isnotnull isnan in in_array & | ^ ~ lower upper length trim ltrim rtrim startswith endswith contains substring least greatest year month day".split(
    " ",
  ),
);

/** These fail only on a bad pattern. A constant one fails on any row, and so is no row's fault. */
const MATCHERS: ReadonlySet<unknown> = new Set(["like", "ilike", "rlike"]);

/** Whether some row could make `expression` raise an error, so that it must keep its guards. */
export function canFail(expression: Expression): boolean {
  return someExpression(expression, (e) => {
    if (e.kind === "cast") return !isSafe(e);
    if (e.kind !== "call" || TOTAL.has(e.callee)) return false;
    return !MATCHERS.has(e.callee) || e.signature.args[1].constant === undefined;
  });
}

function isSafe({ input, type, orNull }: Cast): boolean {
  const from = input.type;
  if (orNull || from.kind === "null" || type.kind === "string") return true;
  // The common type of two decimals may have lost digits, but never those before the point.
  return isNumeric(from) && isNumeric(type) && sameType(commonType([from, type]) ?? from, type);
}
