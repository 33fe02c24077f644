import { FoldframeError } from "../../../base";
import { StringType, type ArrayDataType, type DataType } from "../../../data";
import {
  connect,
  filter,
  idsOf,
  literal,
  newAttribute,
  ONE_ROW,
  referencesIn,
  type Expression,
} from "../../../plan";
import type { Unpivot } from "../../syntax/query";
import type { Context } from "../context";
import type { Relation } from "../relation";
import { callBuiltIn } from "../terms/bind";
import { coerce, commonTypeKeepingStrings, listTypes } from "../terms/casts";
import { fieldAt } from "../terms/extract";
import { nameOf, resolvedColumn, scopeOf, type Resolved } from "../terms/scope";
import { resolveList } from "../terms/stars";
import { blockRelation } from "./block";

/** The columns that make one row of the result. */
interface Group {
  readonly columns: readonly Resolved[];
  readonly label?: string;
}

/** Each row becomes an array with a struct for each group of columns, which is then exploded. */
export function resolveUnpivot(query: Unpivot, input: Relation, context: Context): Relation {
  const scope = scopeOf(input, context);
  const { labelName, valueNames } = query;
  const allBut = (used: readonly Resolved[]): Resolved[] => {
    const ids = idsOf(referencesIn(used.map((item) => item.expression)));
    return input.columns.filter((c) => !ids.has(c.attribute.id)).map((c) => resolvedColumn(c));
  };
  const givenIds = query.ids && resolveList(query.ids, scope);
  const groups: Group[] =
    query.groups?.flatMap(({ columns, label }) => {
      const resolved = resolveList(columns, scope);
      const isStar = valueNames.length === 1 && columns.length === 1;
      return isStar
        ? resolved.map((c) => ({ columns: [c], label }))
        : [{ columns: resolved, label }];
    }) ?? allBut(givenIds ?? []).map((column) => ({ columns: [column] }));
  const ids = givenIds ?? allBut(groups.flatMap((group) => group.columns));
  const types = valueTypes(groups, valueNames);

  const names = [labelName, ...valueNames];
  const rows = groups.map(({ columns, label = columns.map(nameOf).join("_") }) => {
    const values = columns.map(({ expression }, i) => coerce(expression, types[i]));
    const fields = [literal(label, StringType), ...values];
    return callBuiltIn(
      "struct",
      fields.map((expression, i) => ({ expression, label: names[i] })),
      context,
    );
  });
  const collection = callBuiltIn("array", rows, context);
  const row = newAttribute("row", (collection.type as ArrayDataType).elementType, false);
  const output = [row];
  scope.deferred.add(
    {
      kind: "explode",
      input: ONE_ROW,
      collection,
      kept: [],
      withPosition: false,
      outer: false,
      output,
    },
    output,
  );
  const made = names.map((label, i) => ({
    expression: fieldAt(row, i),
    label,
  }));
  const items = [...ids, ...made];
  const block = { input, items: items.map((item) => item.expression), deferred: scope.deferred };
  const { plan, columns } = blockRelation(block, items, context);
  if (query.includeNulls) return { plan, columns };
  const present = (value: Expression): Expression => callBuiltIn("isnotnull", [value], context);
  return {
    plan: filter(plan, connect("or", plan.output.slice(-valueNames.length).map(present))),
    columns,
  };
}

function valueTypes(groups: readonly Group[], names: readonly string[]): DataType[] {
  if (groups.length === 0) {
    const detail = "There is no column to unpivot. Name one, or leave one out of the ids.";
    throw new FoldframeError("UNPIVOT_REQUIRES_VALUE_COLUMNS", detail);
  }
  if (groups.some(({ columns }) => columns.length !== names.length)) {
    const detail = `Each group to unpivot needs ${names.length} columns, for: ${names.join(", ")}.`;
    throw new FoldframeError("UNPIVOT_VALUE_SIZE_MISMATCH", detail);
  }
  return names.map((name, i) => {
    const types = groups.map(({ columns }) => columns[i].expression.type);
    const type = commonTypeKeepingStrings(types);
    if (type) return type;
    throw new FoldframeError(
      "UNPIVOT_VALUE_DATA_TYPE_MISMATCH",
      `The columns to unpivot into ${JSON.stringify(name)} have no common type: ` +
        `${listTypes(types)}. Cast them to one.`,
    );
  });
}
