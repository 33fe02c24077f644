import { FoldframeError } from "../../../base";
import type { Direction, Signature } from "../../definition";

/** The direction of a `WITHIN GROUP` that must have one expression, after `before` arguments. */
export function soleOrdering(name: string, signature: Signature, before: number): Direction {
  const { withinGroup = [], args } = signature;
  if (withinGroup.length === 1 && args.length === before + 1) return withinGroup[0];
  throw new FoldframeError(
    "INVALID_WITHIN_GROUP_EXPRESSION.WRONG_NUM_ORDERINGS",
    `${name} takes ${before === 0 ? "no" : before} argument and one expression in WITHIN GROUP ` +
      `(ORDER BY ...), but was given ${args.length - withinGroup.length} and ${withinGroup.length}.`,
  );
}

export function refuseDistinct(name: string): never {
  throw new FoldframeError(
    "INVALID_WITHIN_GROUP_EXPRESSION.DISTINCT_UNSUPPORTED",
    `${name} does not take DISTINCT. Remove the duplicates in an earlier step.`,
  );
}
