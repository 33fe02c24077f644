import { compareValues, type Value } from "../../data";
import type { Direction } from "../../functions";

/** Below 0 if `a` sorts before `b` in this direction, 0 if they tie, and else above 0. */
export function compareDirected(a: Value, b: Value, { ascending, nullsFirst }: Direction): number {
  const order = compareValues(a, b);
  return (a === null || b === null ? nullsFirst : ascending) ? order : -order;
}
