import { didYouMean, FoldframeError } from "../../../base";
import { attributeFor, project } from "../../../plan";
import type { Query } from "../../syntax/query";
import type { Context } from "../context";
import { relationOf, type Relation } from "../relation";
import { resolveIn } from "../resolve-query";

/** A `WITH` definition, a view or a table, with its name as the qualifier of its columns. */
export function resolveNamed(path: readonly string[], { catalog, definitions }: Context): Relation {
  const defined = path.length === 1 ? definitions.get(path[0].toLowerCase()) : undefined;
  const relation = defined ?? catalog.findRelation(path);
  if (relation) return qualified(relation, path);
  const name = path.join(".");
  const hint = didYouMean(name, [...definitions.keys(), ...catalog.relationNames()]);
  throw new FoldframeError(
    "TABLE_OR_VIEW_NOT_FOUND",
    `No table or view ${JSON.stringify(name)}.${hint} Make one with createOrReplaceTempView() or ` +
      "CREATE TEMPORARY VIEW.",
  );
}

export function resolveAlias(
  { name, columns }: Query & { kind: "alias" },
  input: Relation,
): Relation {
  const qualifier = name === undefined ? undefined : [name];
  if (columns === undefined) return qualified(input, qualifier);
  const { output } = input.plan;
  if (columns.length !== output.length) {
    throw new FoldframeError(
      "ASSIGNMENT_ARITY_MISMATCH",
      `${columns.length} names (${columns.join(", ")}) were given for ${output.length} columns ` +
        `(${output.map((attribute) => attribute.name).join(", ")}).`,
    );
  }
  const renamed = output.map((attribute, i) => attributeFor(columns[i], attribute));
  return relationOf(project(input.plan, output, renamed), qualifier);
}

/** Each definition sees those before it. */
export function resolveWith(query: Query & { kind: "with" }, outer: Context): Relation {
  const definitions = new Map(outer.definitions);
  const context = { ...outer, definitions };
  const own = new Set<string>();
  for (const { name, query: definition } of query.definitions) {
    const key = name.toLowerCase();
    if (own.has(key)) {
      throw new FoldframeError(
        "DUPLICATED_CTE_NAMES",
        `WITH defines ${JSON.stringify(name)} twice.`,
      );
    }
    own.add(key);
    definitions.set(key, resolveIn(definition, context));
  }
  return resolveIn(query.input, context);
}

function qualified(
  { plan, columns, ambiguous }: Relation,
  qualifier?: readonly string[],
): Relation {
  return { plan, ambiguous, columns: columns.map((column) => ({ ...column, qualifier })) };
}
