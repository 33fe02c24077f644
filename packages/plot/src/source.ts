import { lit, timestampDiff, when, type Column, type DataFrame } from "@foldframe/core/api";
import { FoldframeError } from "@foldframe/core/base";
import { isIntegral, isNested, isNumeric, typeName, type DataType } from "@foldframe/core/data";

/** A column that a chart shows. */
export interface Source {
  readonly name: string;
  readonly column: Column;
  readonly type: DataType;
  readonly measure: "integer" | "number" | "time" | "text";
  /** Where a value lies on an axis, as a finite double or null. Text lies nowhere. */
  readonly position: Column;
  readonly label: Column;
}

/** The column of `frame` whose whole name is `name`. */
export function sourceNamed(frame: DataFrame, name: string): Source {
  const column: Column = frame.col(`\`${name.replaceAll("`", "``")}\``);
  const type = frame.select(column).schema.fields[0].dataType;
  const measure = measureOf(type);
  const source = { name, column, type, measure, label: column.cast("string") };
  if (isNested(type) || type.kind === "binary") {
    throw unsuitable(source, "A chart shows numbers, times, strings and booleans");
  }
  return { ...source, position: positionOf(column, measure) };
}

/** The error for a column that does not hold what `wanted`, half a sentence, asks for. */
export function unsuitable(source: Pick<Source, "name" | "type">, wanted: string): FoldframeError {
  return new FoldframeError(
    "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE",
    `${wanted}, but the column ${JSON.stringify(source.name)} is ${typeName(source.type)}. ` +
      "Cast it, or choose another column or kind of chart.",
  );
}

function measureOf(type: DataType): Source["measure"] {
  if (isNumeric(type)) return isIntegral(type) ? "integer" : "number";
  return type.kind === "date" || type.kind.startsWith("timestamp") ? "time" : "text";
}

/** A time is the milliseconds on the session's wall clock, so an axis in UTC reads as `show` does. */
function positionOf(column: Column, measure: Source["measure"]): Column {
  if (measure === "text") return lit(null).cast("double");
  if (measure === "time") {
    const epoch = lit("1970-01-01").cast("timestamp_ntz");
    return timestampDiff("millisecond", epoch, column.cast("timestamp_ntz")).cast("double");
  }
  const value = column.cast("double");
  return when(value.between(-Number.MAX_VALUE, Number.MAX_VALUE), value);
}
