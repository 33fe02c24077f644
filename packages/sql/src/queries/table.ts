import type { Query } from "@foldframe/core/planner";
import { rowFields } from "../terms/build";
import { call } from "../terms/call";
import { expression } from "../terms/expression";
import type { Cursor } from "../text/cursor";
import {
  atBareTableAlias,
  dottedName,
  isName,
  keywords,
  name,
  quotedText,
  startsClause,
} from "../text/names";
import { fromClause } from "./from";
import { atSubquery, query } from "./query";
import { sampled } from "./sample";

/** The words that make ``format.`path` `` a file, and not a table in a database. */
const FORMATS = keywords("JSON CSV PARQUET ARROW ORC AVRO TEXT XML");

/** One operand of a join, with its alias. */
export function table(cursor: Cursor): Query {
  const next = cursor.peek(1);
  const isRows = isName(next) ? !startsClause(cursor, 1) && next.key !== "AS" : next.kind !== "end";
  if (cursor.at("VALUES") && isRows && ![",", ")", "."].includes(next.key)) {
    return inlineTable(cursor);
  }
  if (!atSubquery(cursor)) return aliased(cursor, source(cursor));
  const input = sampled(cursor, cursor.parenthesized(query));
  const named = aliased(cursor, input);
  // The name hides the qualifiers inside, as any alias does.
  return named === input ? { kind: "alias", input, name: "__auto_generated_subquery_name" } : named;
}

function source(cursor: Cursor): Query {
  if (cursor.at("(")) return cursor.nested(() => cursor.parenthesized(fromClause));
  if (cursor.peek().kind === "string") return { kind: "file", path: quotedText(cursor) };
  if (!isName(cursor.peek()) || startsClause(cursor)) cursor.expected("a table");
  const isFile = FORMATS.has(cursor.peek().key) && cursor.peek(2).kind === "quoted";
  const path = dottedName(cursor);
  if (isFile && path.length === 2) {
    return { kind: "file", path: path[1], format: path[0].toLowerCase() };
  }
  if (cursor.at("(")) return { kind: "tableFunction", call: call(cursor, path.join(".")) };
  for (const clause of ["VERSION AS OF", "TIMESTAMP AS OF"]) cursor.refuse(clause);
  return { kind: "named", path };
}

/** `VALUES (1, 'a'), (2, 'b') [AS t(n, s)]`. */
export function inlineTable(cursor: Cursor): Query {
  cursor.expect("VALUES");
  return aliased(cursor, {
    kind: "values",
    rows: cursor.list(() => rowFields(expression(cursor))),
  });
}

/** A table with its sample and its `[AS] name [(columns)]`, if those follow. */
export function aliased(cursor: Cursor, given: Query): Query {
  const input = sampled(cursor, given);
  if (!cursor.accept("AS") && !atBareTableAlias(cursor)) return input;
  const label = name(cursor);
  return {
    kind: "alias",
    input,
    name: label,
    columns: cursor.at("(") ? cursor.tuple(name) : undefined,
  };
}
