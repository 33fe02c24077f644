import type { HintQuery } from "../../syntax/query";
import type { Context } from "../context";
import type { Relation } from "../relation";
import { groupingKey } from "../terms/bind";
import { refuseAggregates } from "../terms/placement";
import { resolveTerm } from "../terms/resolve-term";
import { applyRowStep, type RowStep } from "./row-step";

/** Its keys are checked on either engine, so that a program fails here as it would on a cluster. */
export function resolveHint(
  { name, partitions, keys }: HintQuery,
  input: Relation,
  context: Context,
): Relation {
  const step: RowStep = {
    resolve: (scope) => keys.map((key) => groupingKey(resolveTerm(key, scope).expression, context)),
    check: (expressions, deferred) => refuseAggregates(expressions, deferred, "A partitioning"),
    plan: (rows, expressions) => ({
      kind: "hint",
      input: rows,
      name,
      partitions,
      keys: expressions,
      output: rows.output,
    }),
  };
  const hinted = applyRowStep(input, step, context);
  return context.isEmbedded ? input : hinted;
}
