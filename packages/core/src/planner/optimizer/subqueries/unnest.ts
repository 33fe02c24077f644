import type { Settings } from "../../../base";
import {
  expressionsOf,
  hasSubquery,
  idsOf,
  join,
  mapChildren,
  mapExpressions,
  mapInputs,
  mapSubqueries,
  narrow,
  onceEach,
  readsOnly,
  type Expression,
  type Join,
  type Plan,
} from "../../../plan";
import { checkPlanSize } from "../../analysis/limits";
import { removeLateral } from "./lateral";
import { filterBySubqueries } from "./subquery-filter";
import { SubqueryValues } from "./subquery-values";

/** `root` with joins for its subqueries, from the innermost out. What it uses twice stays one node. */
export function unnest(root: Plan, settings: Settings): Plan {
  const visit = onceEach<Plan>((node, recurse) => {
    const plan = mapInputs(node, recurse);
    const lateral = plan.kind === "join" && plan.lateral;
    if (!lateral && !expressionsOf(plan).some(hasSubquery)) return plan;
    const inner = mapSubqueries(plan, recurse);
    const finish = (part: Plan): Plan => unnestNode(part, settings);
    const result = lateral
      ? removeLateral(inner as Join, lateral, finish, settings)
      : finish(inner);
    checkPlanSize(result);
    return result;
  });
  return visit(root);
}

function unnestNode(plan: Plan, settings: Settings): Plan {
  if (!expressionsOf(plan).some(hasSubquery)) return plan;
  if (plan.kind === "filter") return filterBySubqueries(plan.input, plan.condition, settings);
  if (plan.kind === "join") return unnestCondition(plan, settings);
  if (!("input" in plan)) return plan;
  const values = new SubqueryValues(plan.input, settings);
  const node = { ...mapExpressions(plan, (e) => values.replace(e)), input: values.rows };
  if (plan.kind !== "sort" && plan.kind !== "hint" && plan.kind !== "window") return node;
  const output = [...values.rows.output, ...plan.output.slice(plan.input.output.length)];
  return narrow({ ...node, output }, plan.output);
}

/** A subquery in a join's condition reads one side, and is computed there. */
function unnestCondition(plan: Join, settings: Settings): Plan {
  if (plan.type === "inner") {
    const pairs = join("inner", plan.left, plan.right);
    return narrow(filterBySubqueries(pairs, plan.condition!, settings), plan.output);
  }
  const [left, right] = [plan.left, plan.right].map((side) => new SubqueryValues(side, settings));
  const leftIds = idsOf(plan.left.output);
  const replace = (e: Expression): Expression =>
    e.kind === "subquery"
      ? (readsOnly(e, leftIds) ? left : right).replace(e)
      : mapChildren(e, replace);
  const condition = replace(plan.condition!);
  return { ...plan, left: left.rows, right: right.rows, condition };
}
