import {
  allOf,
  conjunctsOf,
  extend,
  join,
  renewed,
  substitute,
  definitionsOf,
  type Expression,
  type Join,
} from "../../../plan";
import { firstPresent } from "../../analysis/terms/conditionals";
import { decorrelate } from "./decorrelate";
import { bind, joinDomain, withTests, type Decorrelated } from "./decorrelated";
import type { OuterRows } from "./outer-rows";

/** For a join within a subquery, whose keys are still in its condition. */
export function decorrelateJoin(plan: Join, outer: OuterRows): Decorrelated {
  const { type, condition } = plan;
  if (type === "right")
    return decorrelateJoin({ ...plan, type: "left", left: plan.right, right: plan.left }, outer);
  const [left, right] = [plan.left, plan.right].map((side) => decorrelate(side, outer));
  const conjuncts = condition ? conjunctsOf(condition) : [];
  if (type === "inner") {
    const pairs = {
      plan: join(type, left.plan, right.plan),
      carried: [...left.carried, ...right.carried],
      tests: [...left.tests, ...right.tests],
    };
    return withTests(pairs, conjuncts, outer);
  }
  if (type === "full") return fullJoin(plan, [left, right], conjuncts, outer);
  // Which rows of the right side are partners depends on the outer row, so the left one must know it.
  const tests = [...right.tests, ...conjuncts];
  const rows = bind(left, outer.parametersIn(tests), false, outer);
  const joined = join(type, rows.plan, right.plan, allOf(tests.map((test) => rows.inside(test))));
  return { ...rows, plan: { ...plan, ...joined } };
}

function fullJoin(
  plan: Join,
  sides: readonly Decorrelated[],
  conjuncts: readonly Expression[],
  outer: OuterRows,
): Decorrelated {
  const [left, right] = sides.map((side) =>
    joinDomain(side, outer.parametersOf(plan), "inner", outer),
  );
  const same = left.carried.map((key, i) => outer.call("<=>", key, right.carried[i]));
  const joined = join(
    "full",
    left.plan,
    right.plan,
    allOf([...same, ...conjuncts.map((test) => left.inside(test))]),
  );
  const carried = left.carried.map(renewed);
  const either = left.carried.map((key, i) => firstPresent("a subquery", [key, right.carried[i]]));
  const renamed = definitionsOf(left.carried, carried);
  return {
    plan: extend(joined, either, carried),
    carried,
    tests: left.tests.map((test) => substitute(test, renamed)),
  };
}
