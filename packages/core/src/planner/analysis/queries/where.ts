import { filter } from "../../../plan";
import type { Query } from "../../syntax/query";
import type { Context } from "../context";
import { sealed, type Relation } from "../relation";
import { asCondition } from "../terms/casts";
import { refuseAggregates, refuseWindows } from "../terms/placement";
import { resolveTerm } from "../terms/resolve-term";
import { applyRowStep, type RowStep } from "./row-step";

export function resolveWhere(
  query: Query & { kind: "where" },
  input: Relation,
  context: Context,
): Relation {
  const clause = query.sql ? "WHERE" : "A filter";
  const step: RowStep = {
    resolve: (scope) => [
      asCondition(
        resolveTerm(query.condition, scope),
        clause,
        "DATATYPE_MISMATCH.FILTER_NOT_BOOLEAN",
      ),
    ],
    check(expressions, deferred) {
      refuseWindows(expressions, deferred, clause);
      refuseAggregates(expressions, deferred, clause, "INVALID_WHERE_CONDITION");
    },
    plan: (rows, [condition]) => filter(rows, condition),
  };
  return applyRowStep(query.sql ? sealed(input) : input, step, context);
}
