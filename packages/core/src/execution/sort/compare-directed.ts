import type { Direction } from "../../functions/definition";
import { compareValues } from "../../values/compare";
import type { Value } from "../../values/value";

/** Below 0 if `a` sorts before `b` in this direction, 0 if they tie, and else above 0. */
export function compareDirected(a: Value, b: Value, { ascending, nullsFirst }: Direction): number {
  const order = compareValues(a, b);
  return (a === null || b === null ? nullsFirst : ascending) ? order : -order;
}
