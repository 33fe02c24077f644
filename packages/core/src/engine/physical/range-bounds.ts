import { numberClassOf } from "../../data";
import {
  canFailBadly,
  conjunctsOf,
  idsOf,
  isDeterministic,
  readsOnly,
  referencesIn,
  type Attribute,
  type Expression,
} from "../../plan";
import type { RangeBound, RangeBounds } from "./physical-plan";

/** The first comparison in each direction between the two sides, of numbers, times or strings. */
export function rangeBounds(
  condition: Expression | undefined,
  streamed: readonly Attribute[],
  built: readonly Attribute[],
): RangeBounds | undefined {
  const isOf = (operand: Expression, side: readonly Attribute[]): boolean =>
    referencesIn([operand]).length > 0 && readsOnly(operand, idsOf(side));
  const found: { low?: RangeBound; high?: RangeBound } = {};
  for (const test of condition ? conjunctsOf(condition) : []) {
    if (test.kind !== "call" || typeof test.callee !== "string" || !/^[<>]=?$/.test(test.callee))
      continue;
    const flipped = isOf(test.args[0], built);
    const [left, right] = flipped ? test.args.toReversed() : test.args;
    const isOrdered = left.type.kind === "string" || numberClassOf(left.type) !== undefined;
    if (
      isOrdered &&
      isOf(left, streamed) &&
      isOf(right, built) &&
      isDeterministic(test) &&
      !canFailBadly(test)
    )
      found[test.callee.startsWith("<") === flipped ? "high" : "low"] ??= { left, right };
  }
  return found.low || found.high ? found : undefined;
}
