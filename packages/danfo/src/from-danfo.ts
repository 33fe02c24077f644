import { columnOfValues, invalidArgument } from "@foldframe/core/api";
import type { FormatOptions, LoadedColumn, LoadedTable } from "@foldframe/core/plan";
import { OptionReader } from "@foldframe/io";

/** The types that a column of only nulls takes from danfo's guess. */
const EMPTY_TYPES = {
  float32: "double",
  int32: "long",
  string: "string",
  boolean: "boolean",
} as const;

/**
 * Copies a DataFrame or a Series. Types come from all the values, since danfo guesses its own from
 * the first few, and calls a double `float32`.
 */
export function fromDanfo(frame: unknown, options: FormatOptions): LoadedTable {
  const reader = new OptionReader(options, "reading a danfo.js frame");
  const indexName = reader.text("index");
  reader.refuseOthers();
  const [rows, names, dtypes, index] = ["values", "columns", "dtypes", "index"].map((name) =>
    listIn(frame, name),
  );
  const isSeries = inherited(frame, "ndim") === 1;
  const columns = names.map((name, at) => {
    const values = isSeries ? rows : rows.map((row) => (row as unknown[])[at]);
    return columnOf(String(name), values, String(dtypes[at]));
  });
  if (indexName !== undefined) columns.unshift(columnOf(indexName, index, "string"));
  return { columns, length: rows.length };
}

function columnOf(name: string, cells: readonly unknown[], dtype: string): LoadedColumn {
  const values = cells.map((cell) => (Number.isNaN(cell) ? null : (cell ?? null)));
  if (values.every((value) => value === null) && Object.hasOwn(EMPTY_TYPES, dtype)) {
    const dataType = { kind: EMPTY_TYPES[dtype as keyof typeof EMPTY_TYPES] };
    return columnOfValues(name, values, { name, dataType, nullable: true });
  }
  if (!values.some((value) => typeof value === "string")) return columnOfValues(name, values);
  // danfo's CSV reader types each cell by itself, so a column of text may hold numbers too.
  const asText = (value: unknown): unknown =>
    typeof value === "number" || typeof value === "boolean" ? String(value) : value;
  return columnOfValues(name, values.map(asText));
}

function listIn(frame: unknown, name: string): readonly unknown[] {
  const list = inherited(frame, name);
  if (Array.isArray(list)) return list;
  throw invalidArgument("The frame", "a DataFrame or a Series of danfo.js", frame);
}

/** danfo makes each column a property, so one named `values` hides the frame's own. */
function inherited(frame: unknown, name: string): unknown {
  return Reflect.get(Reflect.getPrototypeOf(Object(frame) as object) ?? {}, name, frame);
}
