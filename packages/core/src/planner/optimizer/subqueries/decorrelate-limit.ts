import { IntegerType } from "../../../data";
import { allOf, filter, limit, literal, type Limit, type Sort } from "../../../plan";
import { withRowNumber } from "../../analysis/queries/row-number";
import { decorrelate, overInput } from "./decorrelate";
import type { Decorrelated } from "./decorrelated";
import type { OuterRows } from "./outer-rows";

/** A limit for each outer row is a filter on the row number within it. */
export function decorrelateLimit(plan: Limit, outer: OuterRows): Decorrelated {
  const { input, offset } = plan;
  if (input.kind === "project")
    return decorrelate({ ...input, input: limit(input.input, plan.limit, offset) }, outer);
  const sort: Sort =
    input.kind === "sort" ? input : { kind: "sort", input, keys: [], output: input.output };
  const [{ keys }, rows] = overInput(sort, true, outer);
  const [numbered, number] = withRowNumber(rows.plan, rows.carried, keys, outer);
  const [first, last] = [offset, offset + plan.limit].map((at) =>
    literal(Math.min(at, 2 ** 31 - 1), IntegerType),
  );
  const within = [
    outer.call("<=", number, last),
    ...(offset > 0 ? [outer.call(">", number, first)] : []),
  ];
  return { ...rows, plan: filter(numbered, allOf(within)) };
}
