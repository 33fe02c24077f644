import {
  allOf,
  canFail,
  conjunctsOf,
  disjunctsOf,
  idsOf,
  isRepeatable,
  narrow,
  type Expression,
  type Join,
  type Plan,
} from "../../plan";
import { caller, TRUE } from "./calls";
import type { Estimator } from "./estimates/estimator";
import { keyIn } from "./plan-join";

const MOST_BRANCHES = 4;
/** Comparing the pairs of this many batches costs less than a join more, and keeps the order of rows. */
const FEW_BATCHES = 128;

/** A join on `a.x = b.x OR a.y = b.y` as a join by hash for each branch, where it would compare many pairs. */
export function splitAlternatives(plan: Plan, estimator: Estimator): Plan {
  if (plan.kind !== "join" || plan.keys.length > 0 || plan.condition === undefined) return plan;
  const { type, left, right, condition } = plan;
  const { settings } = estimator;
  if ((type !== "inner" && type !== "anti") || !isRepeatable(plan)) return plan;
  const keyOf = (test: Expression) =>
    canFail(test) ? undefined : keyIn(test, idsOf(left.output), idsOf(right.output));
  const tests = conjunctsOf(condition);
  const choice = tests.find((test) => {
    const branches = disjunctsOf(test);
    return (
      !canFail(test) &&
      branches.length <= MOST_BRANCHES &&
      branches.every((branch) => conjunctsOf(branch).some(keyOf))
    );
  });
  if (
    !choice ||
    estimator.of(left).rows * estimator.of(right).rows <= FEW_BATCHES * settings.tuning.batchRows
  )
    return plan;

  const call = caller(settings);
  const branches = disjunctsOf(choice);
  const by = (branch: Expression, also: readonly Expression[]): Join => ({
    ...plan,
    keys: conjunctsOf(branch).flatMap((test) => keyOf(test) ?? []),
    condition: allOf([
      ...conjunctsOf(branch).filter((test) => !keyOf(test)),
      ...also,
      ...tests.filter((test) => test !== choice),
    ]),
  });
  if (type === "anti")
    return narrow(
      branches.reduce<Plan>(
        (rows, branch) => ({ ...by(branch, []), left: rows, output: left.output }),
        left,
      ),
      plan.output,
    );
  // A pair comes from the first branch that it passes.
  const fails = (branch: Expression): Expression => call("not", call("<=>", branch, TRUE));
  return {
    kind: "union",
    inputs: branches.map((branch, i) => by(branch, branches.slice(0, i).map(fails))),
    output: plan.output,
  };
}
