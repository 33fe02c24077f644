import type { Settings } from "../../base";
import { atOneInstant } from "../../data";
import { idsOf, mapExpressions, mapInputs, project, type Plan } from "../../plan";
import { foldConstants } from "./fold-constants";
import { mergeSteps } from "./merge-steps";
import { pruneColumns } from "./prune-columns";
import { pushFilters } from "./push-filters";
import { shareCalls } from "./share-calls";

/**
 * A cheaper plan with the same output. It may skip work that would have failed, but it raises no
 * error that `plan` would not, with one exception: a join's key is computed for a side even when the
 * other has no rows. The plans of subqueries are left to whoever runs them.
 */
export function optimize(plan: Plan, settings: Settings): Plan {
  const folded = atOneInstant(() =>
    bottomUp(plan, (node) => mapExpressions(node, (e) => foldConstants(e, settings))),
  );
  const pruned = pruneColumns(pushFilters(folded), idsOf(plan.output));
  const result = bottomUp(bottomUp(pruned, mergeSteps), shareCalls);
  const same =
    result.output.length === plan.output.length &&
    result.output.every(
      ({ id, name }, i) => id === plan.output[i].id && name === plan.output[i].name,
    );
  return same ? result : project(result, plan.output, plan.output);
}

function bottomUp(plan: Plan, rule: (node: Plan) => Plan): Plan {
  const visit = (node: Plan): Plan => rule(mapInputs(node, visit));
  return visit(plan);
}
