import type { FormatOptions } from "@foldframe/core/plan";
import type { Cursor } from "../text/cursor";
import { dottedName, quotedText } from "../text/names";
import { unquoteString } from "../text/unquote";

const UNSUPPORTED = ["PARTITIONED BY", "CLUSTERED BY", "CLUSTER BY", "ROW FORMAT", "LIKE"];

export interface TableClauses {
  readonly format?: string;
  /** From `LOCATION` or the option `path`, which is then not among `options`. */
  readonly path?: string;
  readonly options: FormatOptions;
}

/** The clauses between the columns of a view or table and its `AS`, in any order. */
export function tableClauses(cursor: Cursor): TableClauses {
  const options = new Map<string, string>();
  const set = (key: string, value: string): void => {
    if (options.has(key)) cursor.fail("DUPLICATE_KEY", `The option ${key} is given twice.`);
    options.set(key, value);
  };
  let format: string | undefined;
  for (;;) {
    if (cursor.accept("USING") || cursor.accept("STORED", "AS"))
      format = dottedName(cursor).join(".");
    else if (cursor.accept("OPTIONS")) cursor.tuple(() => set(...property(cursor)));
    else if (cursor.accept("LOCATION")) set("path", quotedText(cursor));
    else if (cursor.accept("TBLPROPERTIES")) cursor.tuple(property);
    else if (cursor.accept("COMMENT")) quotedText(cursor);
    else break;
  }
  for (const clause of UNSUPPORTED) cursor.refuse(clause);
  const path = options.get("path");
  options.delete("path");
  return { format, path, options: Object.fromEntries(options) };
}

function property(cursor: Cursor): [key: string, value: string] {
  // One token only: in `'path' 'a.json'`, two strings side by side are not one.
  const key =
    cursor.peek().kind === "string"
      ? unquoteString(cursor.next().text)
      : dottedName(cursor).join(".");
  cursor.accept("=");
  const isBare = cursor.peek().kind === "number" || cursor.at("TRUE") || cursor.at("FALSE");
  return [key.toLowerCase(), isBare ? cursor.next().text.toLowerCase() : quotedText(cursor)];
}
