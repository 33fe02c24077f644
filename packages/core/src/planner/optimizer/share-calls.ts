import type { Settings } from "../../base";
import {
  attributeFor,
  childrenOf,
  expressionsOf,
  expressionText,
  extend,
  filter,
  isDeterministic,
  isFoldable,
  isQuick,
  mapChildren,
  mapExpressions,
  narrow,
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

/** Expressions, each with whether every row reaches it. */
type Reached = readonly (readonly [Expression, boolean])[];

/**
 * Computes a costly call once a row where a projection, an aggregation or a filter has it twice, or
 * where a projection repeats that of the filter beneath it.
 */
export function shareCalls(plan: Plan, settings: Settings): Plan {
  if (plan.kind !== "project" && plan.kind !== "aggregate" && plan.kind !== "filter") return plan;
  const { input } = plan;
  const own = reachedIn(plan);
  if (plan.kind !== "filter" && input.kind === "filter") {
    const later = own.map(([expression]) => [expression, false] as const);
    const calls = repeatedIn([[input.condition, true], ...later], settings).filter(callsUser);
    if (calls.length > 0) {
      const [rows, replace] = computed(input.input, calls);
      return shareCalls(
        mapExpressions({ ...plan, input: filter(rows, replace(input.condition)) }, replace),
        settings,
      );
    }
  }
  // A filter of built-ins stays on its scan, which then skips blocks.
  const calls = repeatedIn(own, settings).filter(
    (call) => plan.kind !== "filter" || callsUser(call),
  );
  if (calls.length === 0) return plan;
  const [rows, replace] = computed(input, calls);
  const node = mapExpressions(
    { ...plan, input: rows, output: plan.kind === "filter" ? rows.output : plan.output },
    replace,
  );
  return narrow(shareCalls(node, settings), plan.output);
}

function reachedIn(plan: Plan): Reached {
  const guarded =
    plan.kind === "aggregate"
      ? plan.aggregates.flatMap((call) => (call.filter ? call.args : []))
      : [];
  return expressionsOf(plan).map((expression) => [expression, !guarded.includes(expression)]);
}

/** `input` with a column for each of `calls`, and the function that puts those in their places. */
function computed(
  input: Plan,
  calls: readonly Expression[],
): [Plan, (e: Expression) => Expression] {
  const results = calls.map((call) => attributeFor(expressionText(call), call));
  const replace = (expression: Expression): Expression =>
    results[calls.findIndex((call) => sameExpression(call, expression))] ??
    mapChildren(expression, replace);
  return [extend(input, calls, results), replace];
}

function callsUser(expression: Expression): boolean {
  return someExpression(expression, (e) => e.kind === "call" && typeof e.callee !== "string");
}

/** The calls worth sharing. One that holds another of them waits for the next round. */
function repeatedIn(expressions: Reached, settings: Settings): Expression[] {
  const uses = new Map<string, Use[]>();
  const visit = (expression: Expression, certain: boolean): string => {
    const { kind } = expression;
    const isLazy = ["case", "coalesce", "and", "or"].includes(kind);
    const parts = childrenOf(expression).map((child, i) =>
      visit(child, certain && kind !== "lambda" && (i === 0 || !isLazy)),
    );
    if (kind === "attribute") return String(expression.id);
    if (kind === "literal")
      return typeof expression.value === "object" ? "" : String(expression.value);
    // Equal calls get equal keys, which spares comparing each with all.
    const key = `${kind === "call" && typeof expression.callee === "string" ? expression.callee : kind} ${parts.sort().join().slice(0, 64)}`;
    if (kind !== "call") return key;
    const alike = uses.get(key) ?? uses.set(key, []).get(key)!;
    const use = alike.find(({ call }) => sameExpression(call, expression));
    if (use === undefined) alike.push({ call: expression, count: 1, certain });
    else [use.count, use.certain] = [use.count + 1, use.certain || certain];
    return key;
  };
  for (const [expression, certain] of expressions) visit(expression, certain);
  const repeated = [...uses.values()]
    .flat()
    .flatMap(({ call, count, certain }) => (count > 1 && certain ? [call] : []))
    .filter(
      (call) =>
        isDeterministic(call) && !isFoldable(call) && (callsUser(call) || !isQuick(call, settings)),
    );
  const isRepeated = (e: Expression): boolean => repeated.some((call) => sameExpression(call, e));
  return repeated.filter(
    (call) => !childrenOf(call).some((arg) => someExpression(arg, isRepeated)),
  );
}
