import { describeValue, FoldframeError } from "@foldframe/core/base";
import type { Field } from "@foldframe/core/data";
import { matchFields } from "@foldframe/io";
import type { ReadOptions } from "../read-options";
import type { Warn } from "../warnings";
import { columnNames, namesFields } from "./heading";
import type { Table } from "./table";

export interface ArrangedTable extends Table {
  /** For each cell of a record, its column, or −1 if a schema leaves it out. */
  readonly columns: readonly number[];
}

/** The names of the columns of all the files, and where each file has them. */
export function arrange(
  tables: readonly Table[],
  fields: readonly Field[] | undefined,
  { enforceSchema, mergeSchema }: ReadOptions,
  warn: Warn,
): { names: string[]; tables: ArrangedTable[] } {
  const leader = tables.find(({ first }) => first);
  const headingsOf = ({ first, width, hasHeader }: Table): string[] =>
    columnNames(first!.cells.slice(0, width).map((cell) => (hasHeader ? cell : "")));
  const leading = leader ? headingsOf(leader) : [];
  const names = fields?.map(({ name }) => name) ?? [...leading];
  const inOrder = [...names.keys()];
  const named = (all: readonly string[]): { name: string }[] => all.map((name) => ({ name }));

  function columnsOf(table: Table): number[] {
    const { file, first, hasHeader } = table;
    if (!hasHeader || first === undefined || enforceSchema === true) return inOrder;
    const cells = leader!.first!.cells.slice(0, leader!.width);
    if (namesFields(first, fields ?? named(cells)) || (!fields && table === leader)) return inOrder;
    const own = headingsOf(table);
    const found = matchFields(named(names), named(own));
    const isReordered = (at: readonly number[]): boolean =>
      at.length === inOrder.length && !at.includes(-1);
    if (mergeSchema) return found.map((at, i) => (at >= 0 || fields ? at : names.push(own[i]) - 1));
    const isStrict = fields !== undefined && enforceSchema === false;
    if (isReordered(found) && !isStrict) return found;

    const fact =
      `The header of ${file.name} is ${describeValue(own.join(", "))}, but the ` +
      `${fields ? "schema" : "first file"} has ${describeValue(names.join(", "))}.`;
    const mayBeRenamed = own.length === names.length && found.every((at, i) => at < 0 || at === i);
    const remedy =
      "To match columns by name, with null for those that a file lacks, set the option mergeSchema to true." +
      (mayBeRenamed
        ? " If they are the same columns under other names, set the option enforceSchema to true."
        : "");
    if (fields === undefined || isStrict)
      throw new FoldframeError("CSV_HEADER_MISMATCH", `${fact} ${remedy}`);
    warn(
      "CSV_HEADER_MISMATCH",
      `${fact} That line is skipped, and columns are matched by position. ${remedy}`,
    );
    // A schema that renames the columns of the first file renames them in the others.
    const asFirst = matchFields(named(leading), named(own));
    return isReordered(asFirst) && leading.length === names.length ? asFirst : inOrder;
  }

  const arranged = tables.map((table) => ({ ...table, columns: columnsOf(table) }));
  return { names, tables: arranged };
}
