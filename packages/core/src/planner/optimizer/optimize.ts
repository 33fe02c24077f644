import type { Settings } from "../../base";
import { atOneInstant } from "../../data";
import { mapExpressions, mapInputs, onceEach, project, type Plan } from "../../plan";
import { splitAlternatives } from "./alternative-keys";
import { Estimator, type FileBounds } from "./estimates/estimator";
import { foldConstants } from "./fold-constants";
import { orderJoins } from "./join-order/order-joins";
import { mergeSteps } from "./merge-steps";
import { narrowKeys } from "./narrow-keys";
import { predicatesOf } from "./predicates";
import { pruneColumns } from "./prune-columns";
import { pushFilters } from "./push-filters";
import { shareCalls } from "./share-calls";
import { sharePlans } from "./share-plans";
import { unnest } from "./subqueries/unnest";
import { transferFilters } from "./transfer-filters";

/**
 * A cheaper plan with the same output, and no subqueries. It may skip work that would have failed.
 * It raises no error that `plan` would not, but that a join's key is computed for rows that find no
 * partner, and a subquery for all the keys that it has.
 */
export function optimize(plan: Plan, settings: Settings, fileBounds?: FileBounds): Plan {
  const estimator = new Estimator(settings, fileBounds);
  const fold = onceEach<Plan>((node, recurse) =>
    mapExpressions(mapInputs(node, recurse), (e) => foldConstants(e, settings)),
  );
  const folded = atOneInstant(() => fold(unnest(plan, settings)));
  const result = sharePlans(folded, estimator, (part, needed, wanted) => {
    const pushed = transferFilters(pushFilters(part, settings, predicatesOf(wanted)), settings);
    const ordered = bottomUp(orderJoins(pushed, estimator), (node) =>
      narrowKeys(splitAlternatives(node, estimator)),
    );
    const pruned = pruneColumns(ordered, needed);
    return bottomUp(bottomUp(pruned, mergeSteps), (node) => shareCalls(node, settings));
  });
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
