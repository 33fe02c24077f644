import { BooleanType } from "../../../data";
import {
  allOf,
  connect,
  filter,
  guardedBy,
  literal,
  type Expression,
  type Subquery,
} from "../../../plan";
import { FALSE, TRUE, type Caller } from "../calls";

/** `IN` as tests of `EXISTS`: it is true with a `match`, else null if one of `doubts` holds. */
export function membershipTests(
  subquery: Subquery,
  call: Caller,
): { match: Subquery; doubts: Subquery[] } {
  const { plan, parameters } = subquery;
  const exists = (tests: readonly Expression[]): Subquery => ({
    ...subquery,
    use: "exists",
    plan: filter(plan, allOf(tests)),
    nullable: false,
  });
  const values = parameters.slice(0, plan.output.length);
  const equalities = plan.output.map((column, i) => call("=", column, values[i]));
  // A null leaves a pair of rows open only if none of their other fields differ.
  const open =
    values.length > 1 ? equalities.map((test) => call("not", call("<=>", test, FALSE))) : [];
  // Each side's nulls are few, so apart they spare comparing all pairs.
  const doubts = [plan.output, values].flatMap((side: readonly Expression[]) => {
    const nulls = side.filter((field) => field.nullable).map((field) => call("isnull", field));
    return nulls.length > 0 ? [exists([connect("or", nulls), ...open])] : [];
  });
  return { match: exists(equalities), doubts };
}

/** The value of `IN`, in terms of `EXISTS`. */
export function membershipValue(subquery: Subquery, call: Caller): Expression {
  const { match, doubts } = membershipTests(subquery, call);
  if (doubts.length === 0) return match;
  return guardedBy(
    match,
    TRUE,
    guardedBy(connect("or", doubts), literal(null, BooleanType), FALSE),
  );
}
