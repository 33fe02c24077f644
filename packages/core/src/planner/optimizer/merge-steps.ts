import {
  childrenOf,
  definitionsOf,
  expressionExtent,
  expressionsOf,
  isCheap,
  isDeterministic,
  limit,
  mapExpressions,
  referencesIn,
  substitute,
  type Aggregate,
  type Expression,
  type Limit,
  type Plan,
  type Project,
} from "../../plan";

/** Merging stops here, so that a long chain of steps does not become one deep expression. */
const MAX_MERGED_DEPTH = 64;

/** Joins `plan` with the node beneath it where one can do for both. Its inputs are already merged. */
export function mergeSteps(plan: Plan): Plan {
  switch (plan.kind) {
    case "project": {
      const merged = absorbProjection(plan);
      return changesNothing(merged) ? merged.input : merged;
    }
    case "aggregate":
      // An argument under a FILTER or in a grouping set may be evaluated more often than once a row.
      return plan.input.kind === "project" && plan.input.expressions.every(isCheap)
        ? absorbProjection(plan)
        : plan;
    case "union":
      return {
        ...plan,
        inputs: plan.inputs.flatMap((input) => (input.kind === "union" ? input.inputs : [input])),
      };
    case "limit":
      return mergeLimit(plan);
    default:
      return plan;
  }
}

/** Inlines the projection beneath `plan`, unless that would compute something twice. */
function absorbProjection<Node extends Project | Aggregate>(plan: Node): Node {
  const { input } = plan;
  if (input.kind !== "project") return plan;
  const definitions = definitionsOf(input.output, input.expressions);
  const seen = new Set<number>();
  const own = expressionsOf(plan);
  // A lambda evaluates what it reads more than once.
  for (const { id } of referencesIn([...own, ...own.flatMap(lambdasIn)])) {
    const definition = definitions.get(id)!;
    if (isCheap(definition)) continue;
    if (seen.has(id) || !isDeterministic(definition)) return plan;
    seen.add(id);
  }
  const merged = mapExpressions(plan, (expression) => substitute(expression, definitions)) as Node;
  const tooDeep =
    seen.size > 0 &&
    expressionsOf(merged).some((e) => expressionExtent(e).depth > MAX_MERGED_DEPTH);
  return tooDeep ? plan : { ...merged, input: input.input };
}

function lambdasIn(expression: Expression): Expression[] {
  return expression.kind === "lambda" ? [expression] : childrenOf(expression).flatMap(lambdasIn);
}

function changesNothing({ input, expressions, output }: Project): boolean {
  return (
    output.length === input.output.length &&
    expressions.every(
      (e, i) => e.kind === "attribute" && e.id === input.output[i].id && e.id === output[i].id,
    )
  );
}

/** A limit goes beneath projections and look-ups, which then compute fewer rows, and tells a sort how many count. */
function mergeLimit(plan: Limit): Plan {
  const { input, offset } = plan;
  if (input.kind === "project" && input.expressions.every(isDeterministic)) {
    return {
      ...input,
      input: mergeLimit({ ...plan, input: input.input, output: input.input.output }),
    };
  }
  if (input.kind === "join" && input.type === "left" && input.unique)
    return {
      ...input,
      left: mergeLimit({ ...plan, input: input.left, output: input.left.output }),
    };
  if (input.kind === "limit") {
    const count = Math.max(0, Math.min(plan.limit, input.limit - offset));
    return mergeLimit(limit(input.input, count, input.offset + offset) as Limit);
  }
  if (input.kind !== "sort" || plan.limit === Infinity) return plan;
  const sort = { ...input, limit: Math.min(input.limit ?? Infinity, offset + plan.limit) };
  return offset === 0 ? sort : { ...plan, input: sort };
}
