import type { Settings } from "../../base";
import {
  conjunctsOf,
  dropsUnmatched,
  idsOf,
  isPadded,
  mapInputs,
  opposite,
  readsOnly,
  referencesIn,
  sameExpression,
  SIDES,
  type Expression,
  type Plan,
} from "../../plan";
import { acrossKeys, restate } from "./equal-keys";
import { derived } from "./predicates";
import { pushFilters } from "./push-filters";

/** Where a filter deep in one side of a join tests a key, gives the other side that filter too. */
export function transferFilters(root: Plan, settings: Settings): Plan {
  const known = new Map<Plan, Expression[]>();
  const factsOf = (plan: Plan): Expression[] => {
    if (!known.has(plan)) known.set(plan, facts(plan, factsOf));
    return known.get(plan)!;
  };
  const visit = (node: Plan): Plan => {
    const plan = mapInputs(node, visit);
    if (plan.kind !== "join") return plan;
    const [left, right] = SIDES.map((side) => {
      if (!dropsUnmatched(plan.type, side)) return plan[side];
      const news = acrossKeys(factsOf(plan[opposite(side)]), plan.keys, side).filter(
        (test) => !factsOf(plan[side]).some((fact) => sameExpression(fact, test)),
      );
      return news.length > 0 ? pushFilters(plan[side], settings, news.map(derived)) : plan[side];
    });
    return { ...plan, left, right };
  };
  return visit(root);
}

/** Tests that hold for every row of `plan`. */
function facts(plan: Plan, factsOf: (input: Plan) => Expression[]): Expression[] {
  switch (plan.kind) {
    case "filter":
      return [
        ...factsOf(plan.input),
        ...conjunctsOf(plan.condition).filter((test) => referencesIn([test]).length > 0),
      ];
    case "sort":
    case "limit":
    case "window":
      return factsOf(plan.input);
    case "project":
    case "aggregate": {
      const sources =
        plan.kind === "project" ? plan.expressions : plan.groupingSets ? [] : plan.keys;
      return factsOf(plan.input).flatMap((test) =>
        sources.flatMap((source, i) => restate(test, source, plan.output[i]) ?? []),
      );
    }
    case "join": {
      const sides = SIDES.filter((side) => !isPadded(plan.type, side));
      const ids = idsOf(plan.output);
      return sides.flatMap((side) => factsOf(plan[side])).filter((test) => readsOnly(test, ids));
    }
    default:
      return [];
  }
}
