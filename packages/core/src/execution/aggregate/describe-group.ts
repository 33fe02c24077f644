import { describeValue } from "../../errors/describe";
import type { DataType } from "../../types/data-type";
import { toJsConverter } from "../../values/to-js";
import { valueReader } from "../../vector/read";
import type { Vector } from "../../vector/vector";

/** One row of the key columns, as `{team: "BOS"}`. Columns without a name are left out. */
export function describeGroup(
  columns: readonly { readonly name?: string; readonly type: DataType }[],
  keys: readonly Vector[],
  row: number,
): string {
  const fields = columns.flatMap(({ name, type }, i) => {
    if (name === undefined) return [];
    return [`${name}: ${describeValue(toJsConverter(type)(valueReader(keys[i], type)(row)))}`];
  });
  return `{${fields.join(", ")}}`;
}
