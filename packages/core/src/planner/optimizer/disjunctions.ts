import {
  allOf,
  canFail,
  conjunctsOf,
  connect,
  disjunctsOf,
  isDeterministic,
  sameExpression,
  type Expression,
} from "../../plan";

/** `(a AND b) OR (a AND c)` as the conjuncts `a` and `b OR c`. */
export function factored(test: Expression): Expression[] {
  if (test.kind !== "or" || !isDeterministic(test)) return [test];
  const branches = disjunctsOf(test).map(conjunctsOf);
  const among = (list: readonly Expression[], part: Expression): boolean =>
    list.some((other) => sameExpression(part, other));
  // Every row reaches the first part of the first branch, so that one has no guard to lose.
  const common = branches[0].filter(
    (part, i) => branches.every((branch) => among(branch, part)) && (i === 0 || !canFail(part)),
  );
  if (common.length === 0) return [test];
  const rests = branches.map((branch) => allOf(branch.filter((part) => !among(common, part))));
  return rests.includes(undefined) ? common : [...common, connect("or", rests as Expression[])];
}

/** A test made only of parts that `accept` takes, which holds wherever `test` does, if there is one. */
export function implied(
  test: Expression,
  accept: (part: Expression) => boolean,
): Expression | undefined {
  if (test.kind !== "and" && test.kind !== "or")
    return accept(test) && !canFail(test) && isDeterministic(test) ? test : undefined;
  const [left, right] = [test.left, test.right].map((part) => implied(part, accept));
  if (left && right) return connect(test.kind, [left, right]);
  return test.kind === "and" ? (left ?? right) : undefined;
}
