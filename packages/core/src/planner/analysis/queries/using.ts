import { didYouMean, FoldframeError } from "../../../base";
import {
  attributeFor,
  connect,
  type Attribute,
  type Expression,
  type JoinType,
} from "../../../plan";
import type { Context } from "../context";
import type { NamedColumn, Relation } from "../relation";
import { callBuiltIn } from "../terms/bind";
import { firstPresent } from "../terms/conditionals";
import { columnsNamed, listColumns } from "../terms/find-column";

/** A column of a join's result, and how it is computed from the joined rows. */
export interface JoinedColumn extends NamedColumn {
  readonly value: Expression;
}

type KeyPair = readonly [left: Attribute, right: Attribute];

/** The columns that `USING` names, or for `NATURAL` those whose names both sides have. */
export function usingKeys(
  using: readonly string[] | "natural",
  left: Relation,
  right: Relation,
): KeyPair[] {
  const names =
    using === "natural"
      ? left.plan.output
          .map(({ name }) => name)
          .filter((name) => columnsNamed(name, right.columns).length > 0)
      : using;
  const distinct = new Map(names.map((name) => [name.toLowerCase(), name]));
  return [...distinct.values()].map((name) => [
    keyOf(name, left, "left"),
    keyOf(name, right, "right"),
  ]);
}

export function usingCondition(keys: readonly KeyPair[], context: Context): Expression | undefined {
  if (keys.length === 0) return undefined;
  return connect(
    "and",
    keys.map((pair) => callBuiltIn("=", pair, context)),
  );
}

/** Puts one column for each pair of keys first, and hides the keys that it replaces. */
export function mergeKeys(
  type: JoinType,
  keys: readonly KeyPair[],
  columns: readonly JoinedColumn[],
): { visible: JoinedColumn[]; hidden: JoinedColumn[] } {
  const pairs = keys.map((pair) =>
    pair.flatMap(({ id }) => columns.filter((c) => c.attribute.id === id)),
  );
  const merged = pairs.map(([left, right]): JoinedColumn => {
    if (type !== "full") return type === "right" ? right : left;
    const { name } = left.attribute;
    const value = firstPresent(`the key ${name}`, [left.value, right.value]);
    return { attribute: attributeFor(name, value), value };
  });
  const paired = pairs.flat();
  return {
    visible: [...merged, ...columns.filter((column) => !paired.includes(column))],
    hidden: paired.filter((column) => !merged.includes(column)),
  };
}

function keyOf(name: string, { columns, plan }: Relation, side: string): Attribute {
  const matches = columnsNamed(name, columns);
  if (matches.length === 1) return matches[0].attribute;
  const key = JSON.stringify(name);
  if (matches.length > 1) {
    const detail = `The ${side} side of the join has ${matches.length} columns called ${key}. Rename one.`;
    throw new FoldframeError("AMBIGUOUS_REFERENCE", detail);
  }
  const names = plan.output.map((attribute) => attribute.name);
  throw new FoldframeError(
    "UNRESOLVED_USING_COLUMN_FOR_JOIN",
    `The ${side} side of the join has no column ${key}.${didYouMean(name, names)} ${listColumns(names)}`,
  );
}
