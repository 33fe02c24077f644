import { FoldframeError } from "../../../base";
import { isFoldable, ONE_ROW, type Expression } from "../../../plan";
import type { Term } from "../../syntax/term";
import type { Context } from "../context";
import { relationOf } from "../relation";
import type { Deferred } from "./deferred";
import { resolveTerm } from "./resolve-term";
import { scopeOf, type Resolved } from "./scope";

/** Refuses aggregates in a clause that sees single rows. */
export function refuseAggregates(
  expressions: readonly Expression[],
  deferred: Deferred,
  clause: string,
  code = "UNSUPPORTED_EXPR_FOR_OPERATOR",
): void {
  if (deferred.find(expressions, "grouping")) throw misplacedGrouping();
  const found = deferred.find(expressions, "aggregate");
  if (found === undefined) return;
  throw new FoldframeError(
    code,
    `${clause} cannot use the aggregate ${found.name}. Compute it in an earlier step, or test ` +
      "it in HAVING.",
  );
}

export function refuseWindows(
  expressions: readonly Expression[],
  deferred: Deferred,
  clause: string,
): void {
  const found = deferred.find(expressions, "window", "explode");
  if (found === undefined) return;
  throw new FoldframeError(
    "UNSUPPORTED_EXPR_FOR_OPERATOR",
    `${clause} cannot use ${found.name}. Make it a column in an earlier step or a subquery.`,
  );
}

export function misplacedGrouping(): FoldframeError {
  return new FoldframeError(
    "UNSUPPORTED_GROUPING_EXPRESSION",
    "grouping() and grouping_id() can be used only with ROLLUP, CUBE or GROUPING SETS.",
  );
}

/** Resolves a term where there are no rows. `code` is the error for one that is not constant. */
export function resolveConstant(
  term: Term,
  context: Context,
  role: string,
  code: string,
): Resolved {
  const resolved = resolveTerm(term, scopeOf(relationOf(ONE_ROW), context));
  if (isFoldable(resolved.expression)) return resolved;
  throw new FoldframeError(code, `${role} must be a constant, and ${resolved.label} is not.`);
}
