// The session, the DataFrame, and how frames print.
export { schemaTree } from "./display/schema-tree";
export { displayWidth, escaped, padded } from "./display/table-text";
export type { AsyncOptions } from "./session/reporting";
export { requireDistinctNames } from "./frame/actions/row-maker";
export type { HtmlOptions } from "./frame/actions/show";
export { tableOfFrame } from "./frame/actions/table-of-frame";
export { builtInAggregateName, type SavedStates } from "./frame/column/aggregate-function";
export { Column, type ColumnOrName } from "./frame/column/column";
export {
  callColumn,
  type Applied,
  type ColumnFunction,
  type FirstArgument,
  type NullIfArgumentIs,
} from "./frame/column/column-function";
export { aliasBuilder } from "./frame/column/term-builder";
export { overRowsBuilder, TypedColumn } from "./frame/column/typed-column";
export { Window, WindowSpec } from "./frame/column/window";
export { broadcast, DataFrame, type Dataset } from "./frame/data-frame";
export { DataFrameWriter } from "./frame/data-frame-writer";
export { keepsValues } from "./frame/dataset/up-cast";
export { sameName } from "./frame/frame-state";
export { RelationalGroupedDataset } from "./frame/grouped-dataset";
export {
  invalidArgument,
  requireInteger,
  requireOptions,
  requireString,
} from "./frame/invalid-argument";
export { KeyValueGroupedDataset } from "./frame/key-value-grouped-dataset";
export { columnOfValues } from "./frame/load/column-loader";
export { TypeInference } from "./frame/load/infer-type";
export type { ListOf } from "./frame/typing/column-types";
export type { Columns, TypedFrame } from "./frame/typing/frame-types";
export type { Stored, ValueOfType } from "./frame/typing/stored";
export { DataFrameReader } from "./session/data-frame-reader";
export { formatByName, formatNamed, formatOfPath } from "./session/find-format";
export type { SessionOptions } from "./session/options";
export { Session } from "./session/session";
export { SessionContext } from "./session/session-context";
export { createFunction } from "./session/statements/create-function";

export * from "./frame/functions";
