import type {
  CreateFunction,
  IfExists,
  Lifetime,
  ObjectName,
  Statement,
} from "@foldframe/core/planner";
import { atQuery, atSubquery, query } from "../queries/query";
import type { Cursor } from "../text/cursor";
import { dottedName, isName, name, quotedText } from "../text/names";
import { field } from "../types/data-type";
import { tableClauses } from "./table-clauses";

interface Target {
  readonly name: ObjectName;
  readonly ifExists: IfExists;
}

/** What follows `CREATE`. */
export function create(cursor: Cursor): Statement {
  const replace = cursor.accept("OR", "REPLACE");
  const global = cursor.accept("GLOBAL");
  const temporary = global
    ? cursor.expectOne("TEMPORARY", "TEMP")
    : cursor.acceptOne("TEMPORARY", "TEMP");
  const noun = global ? cursor.expectOne("VIEW") : cursor.acceptOne("VIEW", "TABLE", "FUNCTION");
  if (noun === undefined) {
    if (isName(cursor.peek())) cursor.unsupported(`CREATE ${cursor.peek().text.toUpperCase()}`);
    return cursor.expected("VIEW, TABLE or FUNCTION");
  }
  if (replace && cursor.at("IF", "NOT")) {
    cursor.fail("INVALID_SQL_SYNTAX", "Use OR REPLACE or IF NOT EXISTS, not both.");
  }
  const ignore = cursor.accept("IF", "NOT", "EXISTS");
  const ifExists = replace ? "replace" : ignore ? "ignore" : "fail";
  const target: Target = { name: dottedName(cursor), ifExists };
  if (noun === "FUNCTION") return createFunction(cursor, target, temporary !== undefined);
  const lifetime = global ? "global" : temporary ? "temporary" : "stored";
  return createRelation(cursor, target, noun === "VIEW" ? "view" : "table", lifetime);
}

function createFunction(cursor: Cursor, target: Target, temporary: boolean): CreateFunction {
  if (cursor.at("(")) {
    cursor.unsupported("A function with a body in SQL", "Use AS 'Export' USING FILE 'module'.");
  }
  cursor.expect("AS");
  const exportName = quotedText(cursor);
  if (!cursor.accept("USING")) cursor.expected("USING FILE and the module that has this export");
  cursor.refuse("ARCHIVE");
  cursor.expectOne("FILE", "JAR");
  const module = quotedText(cursor);
  if (cursor.at(",")) cursor.unsupported("More than one resource", "Import them from the module.");
  return { kind: "createFunction", ...target, temporary, exportName, module };
}

function createRelation(
  cursor: Cursor,
  target: Target,
  noun: "view" | "table",
  lifetime: Lifetime,
): Statement {
  const hasList = cursor.at("(") && !atSubquery(cursor);
  const isTyped = noun === "table" || cursor.peek(cursor.pastParentheses(0)).key === "USING";
  const schema = hasList && isTyped ? cursor.tuple(field) : undefined;
  const columns = hasList && !isTyped ? cursor.tuple(viewColumn) : undefined;
  const { format, options, path } = tableClauses(cursor);
  if (format !== undefined && path !== undefined) {
    if (cursor.at("AS")) cursor.unsupported("Creating a file from SQL", "Use df.write.");
    return { kind: "createFileView", ...target, lifetime, noun, format, path, options, schema };
  }
  if (path !== undefined) cursor.expected("USING and the format of the files");
  if (noun === "view") {
    if (format !== undefined) cursor.expected("OPTIONS (path '...')");
    cursor.expect("AS");
    return { kind: "createView", ...target, lifetime, columns, query: query(cursor) };
  }
  if (lifetime !== "stored") {
    cursor.unsupported(
      "CREATE TEMPORARY TABLE",
      "Every table ends with its session: drop TEMPORARY.",
    );
  }
  if (schema !== undefined) return { kind: "createTable", ...target, content: { schema } };
  if (!cursor.accept("AS") && !atQuery(cursor)) cursor.expected("a list of columns, or AS");
  return { kind: "createTable", ...target, content: { query: query(cursor) } };
}

function viewColumn(cursor: Cursor): string {
  const column = name(cursor);
  if (cursor.accept("COMMENT")) quotedText(cursor);
  return column;
}
