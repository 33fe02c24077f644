import { newAttribute, type Attribute, type Expression } from "./expression";
import type { Plan } from "./plan";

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

export function filter(input: Plan, condition: Expression): Plan {
  return { kind: "filter", input, condition, output: input.output };
}

export function limit(input: Plan, count: number, offset = 0): Plan {
  return { kind: "limit", input, offset, limit: count, output: input.output };
}
