import {
  attributeFor,
  childrenOf,
  expressionText,
  extend,
  isDeterministic,
  mapChildren,
  mapExpressions,
  sameExpression,
  someExpression,
  type Expression,
  type Plan,
} from "../../plan";

interface Use {
  readonly call: Expression;
  count: number;
  /** Some use is evaluated for every row, so computing it up front can raise no new error. */
  certain: boolean;
}

/** Computes a user's deterministic function once a row where a projection calls it twice alike. */
export function shareCalls(plan: Plan): Plan {
  if (plan.kind !== "project") return plan;
  const repeated = repeatedIn(plan.expressions);
  if (repeated.length === 0) return plan;
  const calls = repeated.map((use) => use.call);
  const results = calls.map((call) => attributeFor(expressionText(call), call));
  const replace = (expression: Expression): Expression =>
    results[calls.findIndex((call) => sameExpression(call, expression))] ??
    mapChildren(expression, replace);
  const input = extend(plan.input, calls, results);
  return shareCalls(mapExpressions({ ...plan, input }, replace));
}

/** The calls worth sharing. One that holds another of them waits for the next round. */
function repeatedIn(expressions: readonly Expression[]): Use[] {
  const uses: Use[] = [];
  const visit = (expression: Expression, certain: boolean): void => {
    const isLazy = ["case", "coalesce", "and", "or"].includes(expression.kind);
    childrenOf(expression).forEach((child, i) => visit(child, certain && (i === 0 || !isLazy)));
    if (expression.kind !== "call" || typeof expression.callee === "string") return;
    if (!isDeterministic(expression)) return;
    const use = uses.find(({ call }) => sameExpression(call, expression));
    if (use === undefined) uses.push({ call: expression, count: 1, certain });
    else [use.count, use.certain] = [use.count + 1, use.certain || certain];
  };
  for (const expression of expressions) visit(expression, true);
  const repeated = uses.filter((use) => use.count > 1 && use.certain);
  const isRepeated = (e: Expression): boolean =>
    repeated.some(({ call }) => sameExpression(call, e));
  return repeated.filter(
    ({ call }) => !childrenOf(call).some((arg) => someExpression(arg, isRepeated)),
  );
}
