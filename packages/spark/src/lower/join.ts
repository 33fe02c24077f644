import { expressionText, type Expression, type Join, type Plan } from "@foldframe/core/plan";
import { unsupported } from "../refusal";
import { runsOnSpark, termOf } from "./expressions";
import type { Lowering } from "./lowering";
import { call, column, constant, select, type Step } from "./steps";

export function lowerJoin(plan: Join, lowering: Lowering): Step {
  const { type, keys, condition, output } = plan;
  const side = (input: Plan, expressions: Expression[]) =>
    lowering.compute(lowering.lower(input), expressions, input.output);
  const [[left, leftKeys], [right, rightKeys]] = (["left", "right"] as const).map((name) =>
    side(
      plan[name],
      keys.map((key) => key[name]),
    ),
  );
  const tests = keys.map(({ nullSafe }, i) =>
    call(nullSafe ? "<=>" : "=", column(leftKeys[i]), column(rightKeys[i])),
  );
  const afterwards = condition !== undefined && !runsOnSpark(condition);
  if (afterwards && type !== "inner") {
    throw unsupported(
      `The condition ${expressionText(condition)} in a ${type} join`,
      "It needs Node, so compute its parts on each side first, or use an inner join.",
    );
  }
  if (condition && !afterwards) tests.push(termOf(condition, lowering.settings));
  const all = tests.length > 0 ? tests.reduce((a, b) => call("and", a, b)) : constant(true);
  const joined: Step = { op: "join", inputs: [left, right], type, condition: all, note: type };
  return select(afterwards ? lowering.filter(joined, condition, output) : joined, output);
}
