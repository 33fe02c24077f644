import type { AtomicKind, DataType, IntervalDataType } from "./data-type";
import { intervalType } from "./interval-fields";

const ATOMIC_NAMES: Record<AtomicKind, string> = {
  null: "void",
  boolean: "boolean",
  byte: "tinyint",
  short: "smallint",
  integer: "int",
  long: "bigint",
  float: "float",
  double: "double",
  string: "string",
  binary: "binary",
  date: "date",
  timestamp: "timestamp",
  timestamp_ntz: "timestamp_ntz",
};

/** Spark's `simpleString`, such as `array<struct<id:bigint>>`. */
export function typeName(type: DataType): string {
  switch (type.kind) {
    case "decimal":
      return `decimal(${type.precision},${type.scale})`;
    case "year_month_interval":
    case "day_time_interval":
      return `interval ${[...new Set([type.startField, type.endField])].join(" to ")}`;
    case "array":
      return `array<${typeName(type.elementType)}>`;
    case "map":
      return `map<${typeName(type.keyType)},${typeName(type.valueType)}>`;
    case "struct":
      return `struct<${type.fields.map((f) => `${f.name}:${typeName(f.dataType)}`).join(",")}>`;
    default:
      return ATOMIC_NAMES[type.kind];
  }
}

/** The reverse of `typeName`, for intervals alone. */
export function intervalNamed(name: unknown): IntervalDataType | undefined {
  const [, start, end = start] = /^interval (\w+)(?: to (\w+))?$/.exec(String(name)) ?? [];
  return intervalType(start, end);
}

/** Whether a value handed in by a user is a type. Looks at the top level only. */
export function isDataType(value: unknown): value is DataType {
  const kind = (value as { kind?: unknown } | null | undefined)?.kind;
  if (typeof kind !== "string") return false;
  return (
    Object.hasOwn(ATOMIC_NAMES, kind) ||
    ["decimal", "year_month_interval", "day_time_interval", "array", "map", "struct"].includes(kind)
  );
}
