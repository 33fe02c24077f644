import type { Field } from "../../data";
import type { FormatOptions } from "../../plan";
import type { Query } from "./query";

/** A name as it was written, with its database in front if it had one. */
export type ObjectName = readonly string[];

/** What `CREATE` does when the name is taken: plain, `OR REPLACE` or `IF NOT EXISTS`. */
export type IfExists = "fail" | "replace" | "ignore";

/** All of them end with the session. A temporary name hides a stored one. */
export type Lifetime = "temporary" | "global" | "stored";

interface Create {
  readonly name: ObjectName;
  readonly ifExists: IfExists;
}

export interface CreateView extends Create {
  readonly kind: "createView";
  readonly lifetime: Lifetime;
  readonly columns?: readonly string[];
  readonly query: Query;
}

/** `USING format OPTIONS (path ...)`: a name for files, which are read by each query. */
export interface CreateFileView extends Create {
  readonly kind: "createFileView";
  readonly lifetime: Lifetime;
  /** The word that the statement used, and so the one that drops it. */
  readonly noun: "view" | "table";
  readonly format: string;
  readonly path: string;
  readonly options: FormatOptions;
  readonly schema?: readonly Field[];
}

/** A table in memory, empty with these columns or filled by a query. */
export interface CreateTable extends Create {
  readonly kind: "createTable";
  readonly content: { readonly schema: readonly Field[] } | { readonly query: Query };
}

export interface Insert {
  readonly kind: "insert";
  readonly name: ObjectName;
  readonly overwrite: boolean;
  /** The columns that the query fills, or `byName` for those that it names. The rest are null. */
  readonly columns?: readonly string[] | "byName";
  readonly query: Query;
}

export interface CreateFunction extends Create {
  readonly kind: "createFunction";
  readonly temporary: boolean;
  readonly exportName: string;
  /** A path or a `file:` URL. */
  readonly module: string;
}

export interface Drop {
  readonly kind: "drop";
  readonly noun: "view" | "table" | "function" | "temporary function";
  readonly name: ObjectName;
  readonly ifExists: boolean;
}

export interface Show {
  readonly kind: "show";
  readonly what: "tables" | "views" | "user functions" | "system functions" | "all functions";
  readonly database?: string;
  /** Alternatives separated by `|`, in which `*` stands for any text. */
  readonly pattern?: string;
}

/** A statement as it was written. */
export type Statement =
  | { readonly kind: "query" | "describe"; readonly query: Query }
  | { readonly kind: "explain"; readonly query: Query; readonly analyze: boolean }
  | { readonly kind: "describeFunction"; readonly name: ObjectName }
  | CreateView
  | CreateFileView
  | CreateTable
  | Insert
  | CreateFunction
  | Drop
  | Show;
