import type { Drop, Insert, Query, Statement } from "@foldframe/core/planner";
import { atQuery, atSubquery, query, withDefinitions } from "../queries/query";
import type { Cursor } from "../text/cursor";
import { dottedName, keywords, name } from "../text/names";
import { create } from "./create";
import { describe, explain, show } from "./inspect";

const UNSUPPORTED = keywords(
  "ADD ALTER ANALYZE BEGIN CACHE CALL CLEAR COMMENT COMMIT DECLARE DELETE EXECUTE GRANT LIST " +
    "LOAD MERGE MSCK REFRESH REPAIR REPLACE REVOKE ROLLBACK START TRUNCATE UNCACHE UPDATE USE",
);

export function statement(cursor: Cursor): Statement {
  const { key, kind } = cursor.peek();
  if (kind === "end") cursor.fail("PARSE_EMPTY_STATEMENT", "There is no statement in the text.");
  if (atQuery(cursor) || key === "INSERT") {
    const scoped = withDefinitions(cursor);
    if (cursor.accept("INSERT")) return insert(cursor, scoped);
    return { kind: "query", query: scoped(query(cursor)) };
  }
  if (cursor.accept("CREATE")) return create(cursor);
  if (cursor.accept("DROP")) return drop(cursor);
  if (cursor.accept("SHOW")) return show(cursor);
  if (cursor.accept("EXPLAIN")) return explain(cursor);
  if (cursor.acceptOne("DESCRIBE", "DESC")) return describe(cursor);
  if (key === "SET" || key === "RESET") {
    cursor.unsupported(key, "A session's settings are the options of createSession().");
  }
  if (UNSUPPORTED.has(key)) cursor.unsupported(`The ${key} statement`);
  return cursor.expected("a statement such as SELECT or CREATE");
}

function insert(cursor: Cursor, scoped: (input: Query) => Query): Insert {
  const overwrite = cursor.expectOne("INTO", "OVERWRITE") === "OVERWRITE";
  for (const target of ["DIRECTORY", "LOCAL DIRECTORY"]) cursor.refuse(target, "Use df.write.");
  cursor.accept("TABLE");
  const target = dottedName(cursor);
  for (const clause of ["PARTITION", "REPLACE WHERE"]) cursor.refuse(clause);
  let columns: Insert["columns"];
  if (cursor.accept("BY", "NAME")) columns = "byName";
  else if (cursor.at("(") && !atSubquery(cursor)) columns = cursor.tuple(name);
  return { kind: "insert", name: target, overwrite, columns, query: scoped(query(cursor)) };
}

function drop(cursor: Cursor): Drop {
  for (const noun of ["DATABASE", "SCHEMA", "NAMESPACE", "INDEX"]) {
    if (cursor.at(noun)) cursor.unsupported(`DROP ${noun}`);
  }
  const temporary = cursor.acceptOne("TEMPORARY", "TEMP");
  const word = temporary
    ? cursor.expectOne("FUNCTION")
    : cursor.expectOne("VIEW", "TABLE", "FUNCTION");
  const noun = `${temporary ? "temporary " : ""}${word.toLowerCase()}` as Drop["noun"];
  const ifExists = cursor.accept("IF", "EXISTS");
  const target = dottedName(cursor);
  if (noun === "table") cursor.accept("PURGE");
  return { kind: "drop", noun, name: target, ifExists };
}
