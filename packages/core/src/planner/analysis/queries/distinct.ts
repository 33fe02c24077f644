import { FoldframeError } from "../../../base";
import { typeName } from "../../../data";
import { attributeFor, limit, project, type Attribute, type Plan } from "../../../plan";
import type { Context } from "../context";
import type { Relation } from "../relation";
import { callAggregate } from "../terms/bind";
import { holdsMap } from "../terms/casts";
import { columnsNamed, unresolvedColumn } from "../terms/find-column";

export function distinctRows({ plan, columns, ambiguous }: Relation): Relation {
  const { output } = plan;
  refuseMaps(output);
  if (output.length === 0) return { plan: limit(plan, 1), columns };
  const distinct: Plan = { kind: "aggregate", input: plan, keys: output, aggregates: [], output };
  return { plan: distinct, columns, ambiguous };
}

/** The first row for each value of the columns called `names`, or of all columns. */
export function resolveDistinct(
  names: readonly string[] | undefined,
  input: Relation,
  context: Context,
): Relation {
  if (names === undefined) return distinctRows(input);
  const { plan, columns, ambiguous } = input;
  const chosen = names.flatMap((name) => {
    const matches = columnsNamed(name, columns);
    if (matches.length === 0) throw unresolvedColumn({ kind: "column", path: [name] }, input);
    return matches.map((column) => column.attribute);
  });
  const keys = [...new Set(chosen)];
  refuseMaps(keys);
  if (keys.length === 0) return { plan: limit(plan, 1), columns };
  const others = columns.map((column) => column.attribute).filter((a) => !keys.includes(a));
  const aggregates = others.map((attribute) => callAggregate("first", [attribute], context));
  const firsts = others.map((attribute) => attributeFor(attribute.name, attribute));
  const grouped: Plan = {
    kind: "aggregate",
    input: plan,
    keys,
    aggregates,
    output: [...keys, ...firsts],
  };
  const values = columns.map(({ attribute }) => firsts[others.indexOf(attribute)] ?? attribute);
  return { plan: project(grouped, values, plan.output), columns, ambiguous };
}

export function refuseMaps(columns: readonly Attribute[]): void {
  const column = columns.find(({ type }) => holdsMap(type));
  if (column === undefined) return;
  throw new FoldframeError(
    "UNSUPPORTED_FEATURE.SET_OPERATION_ON_MAP_TYPE",
    `Rows cannot be told apart by ${JSON.stringify(column.name)}, which is ` +
      `${typeName(column.type)}: maps have no equality. Use map_entries() on it first.`,
  );
}
