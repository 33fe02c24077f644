import { isDatetime, isIntegral, MICROS_PER_DAY } from "../data";
import type { NumberRange } from "../functions";
import type { Cast } from "./expression";

/** Bounds on what a cast makes of the numbers in `range`, if it keeps their order or nearly so. */
export function castRange(
  { input: { type: from }, type: to }: Cast,
  range: NumberRange | undefined,
): NumberRange | undefined {
  if (range === undefined) return undefined;
  if (isDatetime(from) && isDatetime(to)) {
    const [source, target] = [from, to].map(({ kind }) => (kind === "date" ? 1 : MICROS_PER_DAY));
    // No zone moves a time by a day, and a date leaves out less than one more.
    const slack = to.kind === "date" ? 2 : target;
    return [
      Math.floor((range[0] * target) / source) - slack,
      Math.ceil((range[1] * target) / source) + slack,
    ];
  }
  if (from.kind === "decimal")
    return to.kind === "decimal" && to.scale === from.scale ? range : undefined;
  const keeps =
    to.kind === "double"
      ? isIntegral(from) || from.kind === "float"
      : isIntegral(from) && isIntegral(to);
  return keeps ? range : undefined;
}
