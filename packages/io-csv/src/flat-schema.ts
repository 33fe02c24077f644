import { describeValue, FoldframeError } from "@foldframe/core/base";
import { isNested, typeName, type Field } from "@foldframe/core/data";

/** A cell holds one value. */
export function requireFlat(fields: readonly Field[]): void {
  const nested = fields.find(({ dataType }) => isNested(dataType));
  if (nested === undefined) return;
  throw new FoldframeError(
    "UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE",
    `CSV cannot hold the column ${describeValue(nested.name)}, which is ` +
      `${typeName(nested.dataType)}. Select its parts, make it a string, or use JSON.`,
  );
}
