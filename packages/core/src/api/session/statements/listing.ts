import {
  createTable,
  vectorOf,
  type AtomicKind,
  type Field,
  type Table,
  type Value,
} from "../../../data";
import { newAttribute, type TableScan } from "../../../plan";
import { relationOf, type Relation } from "../../../planner";

export function scanOf(schema: readonly Field[], table: Table): TableScan {
  const output = schema.map((field) => newAttribute(field.name, field.dataType, field.nullable));
  return { kind: "table", table, output };
}

export function tableOf(schema: readonly Field[], rows: readonly (readonly Value[])[]): Table {
  const types = schema.map((field) => field.dataType);
  const columns = types.map((type, i) =>
    vectorOf(
      type,
      rows.map((row) => row[i]),
    ),
  );
  return createTable({ length: rows.length, columns }, types);
}

/** The answer of a statement such as `SHOW`. */
export function listing(
  columns: Readonly<Record<string, AtomicKind>>,
  rows: readonly (readonly Value[])[],
): Relation {
  const schema = Object.entries(columns).map(([name, kind], i) => ({
    name,
    dataType: { kind },
    nullable: rows.some((row) => row[i] === null),
  }));
  return relationOf(scanOf(schema, tableOf(schema, rows)));
}
