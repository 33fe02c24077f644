import { ONE_ROW } from "../../plan";
import type { Query } from "../syntax/query";
import { contextOf, type Context, type Environment } from "./context";
import { checkPlanExtent, enter, leave } from "./limits";
import { resolveDistinct } from "./queries/distinct";
import { resolveHint } from "./queries/hint";
import { resolveJoin } from "./queries/join";
import { resolveLimit } from "./queries/limit";
import { resolveAlias, resolveNamed, resolveWith } from "./queries/naming";
import { resolveOrderBy } from "./queries/order-by";
import { resolvePivot } from "./queries/pivot";
import { resolveSample } from "./queries/sample";
import { resolveSelect } from "./queries/select";
import { resolveSetOperation } from "./queries/set-operation";
import { resolveLateralView, resolveTableFunction } from "./queries/table-function";
import { resolveUnpivot } from "./queries/unpivot";
import { resolveValues } from "./queries/values";
import { resolveWhere } from "./queries/where";
import { relationOf, type Relation } from "./relation";

/**
 * Looks up the names in `query`, checks its types and plans it, by Spark's rules in ANSI mode.
 * It reads no rows. The plans of the relations that it uses appear in the result as they are.
 */
export function resolveQuery(query: Query, environment: Environment): Relation {
  return resolveIn(query, contextOf(environment));
}

/** Resolves a query that is part of another. */
export function resolveIn(query: Query, context: Context): Relation {
  enter(context);
  const relation = resolveNode(query, context);
  checkPlanExtent(relation.plan);
  leave(context);
  return relation;
}

function resolveNode(query: Query, context: Context): Relation {
  switch (query.kind) {
    case "resolved":
      return query.relation;
    case "named":
      return resolveNamed(query.path, context);
    case "file":
      return context.catalog.openFile(query.path, query.format);
    case "oneRow":
      return relationOf(ONE_ROW);
    case "values":
      return resolveValues(query.rows, context);
    case "tableFunction":
      return resolveTableFunction(query.call, context);
    case "with":
      return resolveWith(query, context);
    case "join":
      return resolveJoin(query, resolveIn(query.left, context), context);
    case "union":
    case "intersect":
    case "except":
      return resolveSetOperation(query, context);
    case "alias":
      return resolveAlias(query, resolveIn(query.input, context));
    case "lateralView":
      return resolveLateralView(query, resolveIn(query.input, context), context);
    case "where":
      return resolveWhere(query, resolveIn(query.input, context), context);
    case "limit":
      return resolveLimit(query, resolveIn(query.input, context), context);
    case "distinct":
      return resolveDistinct(query.columns, resolveIn(query.input, context), context);
    case "select":
      return resolveSelect(query, resolveIn(query.input, context), context);
    case "orderBy":
      return resolveOrderBy(query, resolveIn(query.input, context), context);
    case "sample":
      return resolveSample(query, resolveIn(query.input, context), context);
    case "hint":
      return resolveHint(query, resolveIn(query.input, context), context);
    case "pivot":
      return resolvePivot(query, resolveIn(query.input, context), context);
    case "unpivot":
      return resolveUnpivot(query, resolveIn(query.input, context), context);
  }
}
