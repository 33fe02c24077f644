import { definitionOf } from "../../functions";
import {
  attributeFor,
  distinctAttributes,
  expressionText,
  extend,
  filter,
  isDeterministic,
  mapChildren,
  positionOf,
  project,
  referencesIn,
  sameExpression,
  type Attribute,
  type Expression,
  type Plan,
} from "../../plan";

/** `plan` with some more columns, and a column of the original as an expression over those. */
interface Opened {
  readonly plan: Plan;
  readonly value: Expression;
}

/**
 * Groups by the parts of a key that only wraps them, such as the fields of a struct or the number of
 * a time window, and makes the key once for each group.
 */
export function narrowKeys(plan: Plan): Plan {
  if (
    plan.kind !== "aggregate" ||
    plan.groupingSets ||
    plan.keys.every(({ type }) => type.kind !== "struct")
  )
    return plan;
  const whole = plan.keys.map((key) => attributeFor("key", key));
  let input = extend(plan.input, plan.keys, whole);
  const values = whole.map((key) => {
    const opened = key.type.kind === "struct" ? open(input, key) : undefined;
    input = opened?.plan ?? input;
    return opened?.value ?? key;
  });
  const keys = distinctAttributes(referencesIn(values));
  if (keys.length === 0 || values.every((value, i) => value === whole[i])) return plan;
  const results = plan.output.slice(whole.length);
  // An error names its group by the keys' names.
  const named = keys.map((key) =>
    whole.includes(key) ? { ...key, name: plan.output[whole.indexOf(key)].name } : key,
  );
  return project(
    { ...plan, input, keys: named, output: [...named, ...results] },
    [...values, ...results],
    plan.output,
  );
}

function open(plan: Plan, column: Attribute): Opened | undefined {
  if (plan.kind === "filter") {
    const below = open(plan.input, column);
    return below && { ...below, plan: filter(below.plan, plan.condition) };
  }
  if (plan.kind !== "project") return undefined;
  const source = plan.expressions[positionOf(column, plan.output)];
  const below =
    source.kind === "attribute" ? open(plan.input, source) : { plan: plan.input, value: source };
  if (below === undefined || !isWrapper(below.value) || !isDeterministic(below.value))
    return undefined;
  const [parts, columns]: [Expression[], Attribute[]] = [[], []];
  const unwrap = (node: Expression): Expression => {
    if (node.kind === "literal") return node;
    if (isWrapper(node)) return mapChildren(node, unwrap);
    const known = parts.findIndex((part) => sameExpression(part, node));
    return (
      columns[known] ??
      (parts.push(node), columns[columns.push(attributeFor(expressionText(node), node)) - 1])
    );
  };
  const value = unwrap(below.value);
  return {
    plan: project(below.plan, [...plan.expressions, ...parts], [...plan.output, ...columns]),
    value,
  };
}

function isWrapper(node: Expression): boolean {
  return node.kind === "call" && definitionOf(node.callee, "scalar").injective === true;
}
