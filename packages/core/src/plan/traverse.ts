import { mapCallee, type ReplaceFunction } from "../functions";
import type {
  AggregateCall,
  Expression,
  Frame,
  FrameEdge,
  Invocation,
  SortKey,
} from "./expression";
import type { Plan } from "./plan";

type Rewrite = (expression: Expression) => Expression;

/** `expression` with `rewrite` applied to each direct child. A subquery's plan is not a child. */
export function mapChildren(expression: Expression, rewrite: Rewrite): Expression {
  switch (expression.kind) {
    case "attribute":
    case "literal":
    case "parameter":
    case "variable":
      return expression;
    case "lambda":
      return { ...expression, body: rewrite(expression.body) };
    case "cast":
    case "field":
      return { ...expression, input: rewrite(expression.input) };
    case "call":
    case "coalesce":
    case "subquery":
      return { ...expression, args: expression.args.map((arg) => rewrite(arg)) };
    case "and":
    case "or":
      return { ...expression, left: rewrite(expression.left), right: rewrite(expression.right) };
    case "case":
      return {
        ...expression,
        branches: expression.branches.map((b) => ({
          when: rewrite(b.when),
          then: rewrite(b.then),
        })),
        otherwise: rewrite(expression.otherwise),
      };
  }
}

/** `plan` with `rewrite` applied to each plan that it reads. A shared plan is no input. */
export function mapInputs(plan: Plan, rewrite: (input: Plan) => Plan): Plan {
  if (plan.kind === "union") return { ...plan, inputs: plan.inputs.map((p) => rewrite(p)) };
  if (plan.kind === "join")
    return { ...plan, left: rewrite(plan.left), right: rewrite(plan.right) };
  return "input" in plan ? { ...plan, input: rewrite(plan.input) } : plan;
}

/** `plan` with `rewrite` applied to each expression that this one node evaluates. */
export function mapExpressions(plan: Plan, rewrite: Rewrite): Plan {
  const all = (list: readonly Expression[]): Expression[] => list.map((item) => rewrite(item));
  const sortKey = (key: SortKey): SortKey => ({ ...key, expression: rewrite(key.expression) });
  const call = <C extends Invocation & Pick<AggregateCall, "filter">>(c: C): C => ({
    ...c,
    args: all(c.args),
    ...(c.filter && { filter: rewrite(c.filter) }),
  });
  const edge = (e: FrameEdge): FrameEdge =>
    e.kind === "range" ? { ...e, value: rewrite(e.value) } : e;
  const frame = (f: Frame): Frame => ({ ...f, start: edge(f.start), end: edge(f.end) });
  switch (plan.kind) {
    case "table":
    case "file":
    case "range":
    case "shared":
    case "limit":
    case "union":
      return plan;
    case "project":
      return { ...plan, expressions: all(plan.expressions) };
    case "filter":
      return { ...plan, condition: rewrite(plan.condition) };
    case "aggregate":
      return { ...plan, keys: all(plan.keys), aggregates: plan.aggregates.map(call) };
    case "hint":
      return { ...plan, keys: all(plan.keys) };
    case "sort":
      return { ...plan, keys: plan.keys.map(sortKey) };
    case "join":
      return {
        ...plan,
        keys: plan.keys.map((k) => ({ ...k, left: rewrite(k.left), right: rewrite(k.right) })),
        condition: plan.condition && rewrite(plan.condition),
      };
    case "window":
      return {
        ...plan,
        partitionBy: all(plan.partitionBy),
        orderBy: plan.orderBy.map(sortKey),
        calls: plan.calls.map((c) => ({ call: call(c.call), frame: frame(c.frame) })),
      };
    case "explode":
      return { ...plan, collection: rewrite(plan.collection) };
  }
}

/** Turns one of the mapping functions above into a list of what it visits. */
function listing<Node, Child>(
  map: (node: Node, visit: (child: Child) => Child) => unknown,
): (node: Node) => Child[] {
  return (node) => {
    const children: Child[] = [];
    map(node, (child) => (children.push(child), child));
    return children;
  };
}

const [listChildren, listInputs] = [listing(mapChildren), listing(mapInputs)];

// Planning asks these most of all, so the usual kinds spare the copy that mapping makes.
export function childrenOf(expression: Expression): readonly Expression[] {
  if (expression.kind === "attribute" || expression.kind === "literal") return [];
  return expression.kind === "call" ? expression.args : listChildren(expression);
}

export function inputsOf(plan: Plan): readonly Plan[] {
  return plan.kind === "join"
    ? [plan.left, plan.right]
    : "input" in plan
      ? [plan.input]
      : listInputs(plan);
}

export const expressionsOf = listing(mapExpressions);

/** Whether `test` holds for `expression` or for any expression inside it. */
export function someExpression(expression: Expression, test: (e: Expression) => boolean): boolean {
  return test(expression) || childrenOf(expression).some((child) => someExpression(child, test));
}

/** `plan` with `rewrite` applied to the plan of each subquery in the expressions of this one node. */
export function mapSubqueries(plan: Plan, rewrite: (subquery: Plan) => Plan): Plan {
  const visit = (expression: Expression): Expression => {
    const mapped = mapChildren(expression, visit);
    return mapped.kind === "subquery" ? { ...mapped, plan: rewrite(mapped.plan) } : mapped;
  };
  return expressionsOf(plan).some(hasSubquery) ? mapExpressions(plan, visit) : plan;
}

export const subqueriesOf = listing(mapSubqueries);

export function hasSubquery(expression: Expression): boolean {
  return someExpression(expression, ({ kind }) => kind === "subquery");
}

/** `visit` for a plan in which one node may stand in several places. It sees each node once. */
export function onceEach<Result>(
  visit: (node: Plan, recurse: (node: Plan) => Result) => Result,
): (node: Plan) => Result {
  const known = new Map<Plan, Result>();
  return function recurse(node) {
    if (!known.has(node)) known.set(node, visit(node, recurse));
    return known.get(node)!;
  };
}

/** `expression` with `replace` applied to each user's function that it calls. */
export function mapFunctionsOf(expression: Expression, replace: ReplaceFunction): Expression {
  const mapped = mapChildren(expression, (child) => mapFunctionsOf(child, replace));
  return mapped.kind === "call" ? mapCallee(mapped, replace) : mapped;
}
