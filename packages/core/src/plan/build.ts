import { newAttribute, type Attribute, type Expression } from "./expression";
import { isPadded, type Side } from "./join-sides";
import type { Join, JoinType, Plan } from "./plan";

/** One row of no columns. */
export const ONE_ROW: Plan = { kind: "range", start: 0n, step: 1n, count: 1, output: [] };

/** A new column to hold the values of `source`. */
export function attributeFor(
  name: string,
  source: Pick<Attribute, "type" | "nullable">,
): Attribute {
  return newAttribute(name, source.type, source.nullable);
}

export function project(
  input: Plan,
  expressions: readonly Expression[],
  output: readonly Attribute[],
): Plan {
  return { kind: "project", input, expressions, output };
}

/** Exactly these columns of `input`, in this order. It is `input` itself if that is what it has. */
export function narrow(input: Plan, output: readonly Attribute[]): Plan {
  const same =
    input.output.length === output.length && input.output.every((a, i) => a.id === output[i].id);
  return same ? input : project(input, output, output);
}

/** The columns of `input`, and then `added`, which `expressions` compute. */
export function extend(
  input: Plan,
  expressions: readonly Expression[],
  added: readonly Attribute[],
): Plan {
  return project(input, [...input.output, ...expressions], [...input.output, ...added]);
}

export function filter(input: Plan, condition: Expression | undefined): Plan {
  return condition ? { kind: "filter", input, condition, output: input.output } : input;
}

/** All the columns of both sides, or of the left one in a semi or anti join. */
export function join(type: JoinType, left: Plan, right: Plan, condition?: Expression): Join {
  const columns = (side: Side, { output }: Plan): readonly Attribute[] =>
    isPadded(type, side) ? output.map(nullable) : output;
  const filters = type === "semi" || type === "anti";
  const output = filters ? left.output : [...columns("left", left), ...columns("right", right)];
  return { kind: "join", type, left, right, keys: [], condition, output };
}

export function nullable(attribute: Attribute): Attribute {
  return attribute.nullable ? attribute : { ...attribute, nullable: true };
}

/** A new column like `source`. */
export function renewed(source: Attribute): Attribute {
  return attributeFor(source.name, source);
}

export function limit(input: Plan, count: number, offset = 0): Plan {
  return { kind: "limit", input, offset, limit: count, output: input.output };
}
