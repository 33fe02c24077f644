import { FoldframeError } from "../../../base";
import { createTable, vectorOf, type DataType } from "../../../data";
import { newAttribute, type Expression } from "../../../plan";
import type { Term } from "../../syntax/term";
import type { Context } from "../context";
import { relationOf, type Relation } from "../relation";
import { valueOf } from "../terms/bind";
import { coerce, commonTypeKeepingStrings, listTypes } from "../terms/casts";
import { resolveConstant } from "../terms/placement";

/** Computes the rows of `VALUES` into a table. An alias in the first row names its column. */
export function resolveValues(terms: readonly (readonly Term[])[], context: Context): Relation {
  const width = terms[0]?.length ?? 0;
  const rows = terms.map((row, i) => {
    if (row.length !== width) {
      const detail = `Row ${i + 1} of VALUES has ${row.length} values, but the first has ${width}.`;
      throw new FoldframeError("INVALID_INLINE_TABLE.NUM_COLUMNS_MISMATCH", detail);
    }
    const code = "INVALID_INLINE_TABLE.CANNOT_EVALUATE_EXPRESSION_IN_INLINE_TABLE";
    return row.map((term) => resolveConstant(term, context, "A value in VALUES", code));
  });
  const columns = Array.from({ length: width }, (_, c) => {
    const name = rows[0][c].name ?? `col${c + 1}`;
    const cells = rows.map((row) => row[c].expression);
    const type = columnType(cells, name);
    const values = cells.map((cell) => valueOf(coerce(cell, type), context.settings));
    const attribute = newAttribute(
      name,
      type,
      cells.some((cell) => cell.nullable),
    );
    return { attribute, vector: vectorOf(type, values) };
  });
  const output = columns.map((column) => column.attribute);
  const batch = { length: rows.length, columns: columns.map((column) => column.vector) };
  const table = createTable(
    batch,
    output.map((attribute) => attribute.type),
  );
  return relationOf({ kind: "table", table, output });
}

function columnType(cells: readonly Expression[], name: string): DataType {
  const types = cells.map((cell) => cell.type);
  const type = commonTypeKeepingStrings(types);
  if (type) return type;
  throw new FoldframeError(
    "INVALID_INLINE_TABLE.INCOMPATIBLE_TYPES_IN_INLINE_TABLE",
    `The values of ${name} in VALUES have no common type: ${listTypes(types)}. Cast them to one.`,
  );
}
