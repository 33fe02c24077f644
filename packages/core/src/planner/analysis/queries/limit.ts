import { FoldframeError } from "../../../base";
import { isIntegral, typeName } from "../../../data";
import { limit } from "../../../plan";
import type { Query } from "../../syntax/query";
import type { Term } from "../../syntax/term";
import type { Context } from "../context";
import type { Relation } from "../relation";
import { valueOf } from "../terms/bind";
import { resolveConstant } from "../terms/placement";
import { applyRowStep, type RowStep } from "./row-step";

export function resolveLimit(
  query: Query & { kind: "limit" },
  input: Relation,
  context: Context,
): Relation {
  const count = query.limit ? rowCount(query.limit, "The limit", context) : Infinity;
  const offset = query.offset ? rowCount(query.offset, "The offset", context) : 0;
  const step: RowStep = {
    resolve: () => [],
    check() {},
    plan: (rows) => limit(rows, count, offset),
  };
  return applyRowStep(input, step, context);
}

function rowCount(term: Term, role: string, context: Context): number {
  const code = "INVALID_LIMIT_LIKE_EXPRESSION";
  const { expression, label } = resolveConstant(term, context, role, `${code}.IS_UNFOLDABLE`);
  if (!isIntegral(expression.type)) {
    const detail = `${role} must be an integer, but ${label} is ${typeName(expression.type)}.`;
    throw new FoldframeError(`${code}.DATA_TYPE`, detail);
  }
  const value = valueOf(expression, context.settings);
  if (value === null) throw new FoldframeError(`${code}.IS_NULL`, `${role} must not be null.`);
  const count = Number(value);
  if (count >= 0) return count;
  throw new FoldframeError(`${code}.IS_NEGATIVE`, `${role} must be 0 or more, not ${count}.`);
}
