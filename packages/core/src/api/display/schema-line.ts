import { typeName } from "../../data";
import type { Attribute } from "../../plan";
import { cut, escaped } from "./table-text";

const MAX_COLUMNS = 40;
const MAX_TYPE_LENGTH = 80;

/** A frame's names and types, as in `DataFrame[id: bigint, name: string]`. */
export function schemaLine(columns: readonly Attribute[]): string {
  const shown = columns
    .slice(0, MAX_COLUMNS)
    .map(({ name, type }) => `${name}: ${cut(typeName(type), MAX_TYPE_LENGTH)}`);
  if (columns.length > MAX_COLUMNS) shown.push(`... ${columns.length - MAX_COLUMNS} more`);
  return `DataFrame[${escaped(shown.join(", "))}]`;
}
