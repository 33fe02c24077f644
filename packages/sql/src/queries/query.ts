import type { Query, SetOperation } from "@foldframe/core/planner";
import { balanced } from "../terms/build";
import { expression, sortKey } from "../terms/expression";
import type { Cursor } from "../text/cursor";
import { dottedName, isName, keywords, name } from "../text/names";
import { select, windowClause } from "./select";
import { inlineTable } from "./table";

const OPENERS = keywords("SELECT WITH VALUES TABLE FROM");
const AFTER_QUERY = keywords(") UNION INTERSECT EXCEPT MINUS ORDER SORT LIMIT OFFSET");
const OPERATORS = { UNION: "union", EXCEPT: "except", MINUS: "except" } as const;

/** Types widen pair by pair from the left, so a run of unions is regrouped only past this many. */
const LONGEST_UNBALANCED_RUN = 64;

/** Whether a query in parentheses stands at `ahead`, and not an expression or a join. */
export function atSubquery(cursor: Cursor, ahead = 0): boolean {
  if (cursor.peek(ahead).key !== "(") return false;
  const [{ key }, next] = [cursor.peek(ahead + 1), cursor.peek(ahead + 2)];
  if (key === "(") {
    const after = cursor.peek(cursor.pastParentheses(ahead + 1));
    return AFTER_QUERY.has(after.key) && atSubquery(cursor, ahead + 1);
  }
  if (key === "SELECT" || key === "VALUES") return ![",", ")", "."].includes(next.key);
  return OPENERS.has(key) && isName(next);
}

export function atQuery(cursor: Cursor): boolean {
  return OPENERS.has(cursor.peek().key) || cursor.at("(");
}

export function query(cursor: Cursor): Query {
  return cursor.nested(() => withDefinitions(cursor)(organized(cursor, unions(cursor))));
}

/** Reads a `WITH` clause, if there is one, and gives the function that puts a query under it. */
export function withDefinitions(cursor: Cursor): (input: Query) => Query {
  if (!cursor.accept("WITH")) return (input) => input;
  if (cursor.at("RECURSIVE") && cursor.peek(1).key !== "AS") cursor.unsupported("WITH RECURSIVE");
  const definitions = cursor.list(() => {
    const label = name(cursor);
    const columns = cursor.at("(") && !atSubquery(cursor) ? cursor.tuple(name) : undefined;
    cursor.accept("AS");
    const input = cursor.parenthesized(query);
    const body: Query = columns ? { kind: "alias", input, name: label, columns } : input;
    return { name: label, query: body };
  });
  return (input) => ({ kind: "with", definitions, input });
}

function keepsDuplicates(cursor: Cursor): boolean {
  cursor.refuse("BY NAME", "Use unionByName().");
  return cursor.acceptOne("ALL", "DISTINCT") === "ALL";
}

function unions(cursor: Cursor): Query {
  let left = intersections(cursor);
  for (let word; (word = cursor.acceptOne("UNION", "EXCEPT", "MINUS"));) {
    const [kind, all] = [OPERATORS[word], keepsDuplicates(cursor)];
    const join = (a: Query, b: Query): SetOperation => ({ kind, all, left: a, right: b });
    const run = [left, intersections(cursor)];
    while (kind === "union" && cursor.at("UNION") && cursor.at("UNION", "ALL") === all) {
      cursor.next();
      keepsDuplicates(cursor);
      run.push(intersections(cursor));
    }
    left = run.length > LONGEST_UNBALANCED_RUN ? balanced(run, join) : run.reduce(join);
  }
  return left;
}

function intersections(cursor: Cursor): Query {
  let left = simpleQuery(cursor);
  while (cursor.accept("INTERSECT")) {
    left = { kind: "intersect", all: keepsDuplicates(cursor), left, right: simpleQuery(cursor) };
  }
  return left;
}

function simpleQuery(cursor: Cursor): Query {
  if (cursor.at("(")) return cursor.parenthesized(query);
  if (cursor.at("VALUES")) return inlineTable(cursor);
  if (cursor.accept("TABLE")) return { kind: "named", path: dottedName(cursor) };
  return cursor.at("SELECT") || cursor.at("FROM") ? select(cursor) : cursor.expected("a query");
}

/** The clauses that order, spread and cut the rows of a query. */
function organized(cursor: Cursor, input: Query): Query {
  let keys = cursor.accept("ORDER", "BY") ? cursor.list(sortKey) : undefined;
  const withinPartitions = keys === undefined;
  const clusters = withinPartitions && cursor.accept("CLUSTER", "BY");
  const spread =
    clusters || (withinPartitions && cursor.accept("DISTRIBUTE", "BY"))
      ? cursor.list(expression)
      : undefined;
  if (clusters) keys = spread!.map((input) => ({ kind: "order", input, ascending: true }));
  else if (withinPartitions && cursor.accept("SORT", "BY")) keys = cursor.list(sortKey);
  if (input.kind === "select" && cursor.at("WINDOW")) {
    input = { ...input, windows: windowClause(cursor, input.windows) };
  }
  if (spread) input = { kind: "hint", input, name: "repartition", keys: spread };
  if (keys)
    input = {
      kind: "orderBy",
      input,
      keys,
      sql: true,
      ...(withinPartitions && { withinPartitions }),
    };
  const limit = cursor.accept("LIMIT") && !cursor.accept("ALL") ? expression(cursor) : undefined;
  const offset = cursor.accept("OFFSET") ? expression(cursor) : undefined;
  cursor.refuse("FETCH", "Use LIMIT.");
  if (cursor.at("|>")) cursor.unsupported("The pipe operator |>");
  return limit || offset ? { kind: "limit", input, limit, offset } : input;
}
