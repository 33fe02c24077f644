import { describeValue } from "../../base";
import { toJsConverter, valueReader, type DataType, type Vector } from "../../data";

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
