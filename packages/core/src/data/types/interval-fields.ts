import { isInterval, type DataType, type IntervalDataType } from "./data-type";

export type FieldName = IntervalDataType["startField"];

export interface IntervalField {
  readonly name: FieldName;
  readonly kind: IntervalDataType["kind"];
  /** In months, or in microseconds. */
  readonly size: number;
  /** What stands before it in text such as `1 02:03:04`. */
  readonly separator: string;
}

/** From the largest to the smallest. */
export const INTERVAL_FIELDS: readonly IntervalField[] = [
  { name: "year", kind: "year_month_interval", size: 12, separator: "" },
  { name: "month", kind: "year_month_interval", size: 1, separator: "-" },
  { name: "day", kind: "day_time_interval", size: 86_400e6, separator: "" },
  { name: "hour", kind: "day_time_interval", size: 3600e6, separator: " " },
  { name: "minute", kind: "day_time_interval", size: 60e6, separator: ":" },
  { name: "second", kind: "day_time_interval", size: 1e6, separator: ":" },
];

const positionOf = (name: string): number =>
  INTERVAL_FIELDS.findIndex((field) => field.name === name);

/** The type from one field to another, if there is one. */
export function intervalType(start: string, end: string): IntervalDataType | undefined {
  const [from, to] = [start, end].map(positionOf);
  const [first, last] = [INTERVAL_FIELDS[from], INTERVAL_FIELDS[to]];
  if (from < 0 || from > to || first.kind !== last.kind) return undefined;
  return { kind: first.kind, startField: first.name, endField: last.name };
}

export function fieldsOfInterval({ startField, endField }: IntervalDataType): IntervalField[] {
  return INTERVAL_FIELDS.slice(positionOf(startField), positionOf(endField) + 1);
}

/** The type that has all of these fields, unless they mix months with days. */
export function spanningInterval(names: readonly FieldName[]): IntervalDataType | undefined {
  const sorted = names.toSorted((a, b) => positionOf(a) - positionOf(b));
  return intervalType(sorted[0], sorted.at(-1)!);
}

/** The type of the same kind that has every field. */
export function fullInterval({ kind }: Pick<IntervalDataType, "kind">): IntervalDataType {
  return kind === "year_month_interval"
    ? intervalType("year", "month")!
    : intervalType("day", "second")!;
}

/** Every value of `type` is a multiple of this. */
export function intervalStep(type: IntervalDataType): number {
  return type.endField === "second" ? 1 : fieldsOfInterval(type).at(-1)!.size;
}

/** The type that is stored as `type` is: months as an int, microseconds as a long, at any depth. */
export function withPlainIntervals(type: DataType): DataType {
  if (isInterval(type)) return { kind: type.kind === "year_month_interval" ? "integer" : "long" };
  if (type.kind === "array") return { ...type, elementType: withPlainIntervals(type.elementType) };
  if (type.kind === "map")
    return {
      ...type,
      keyType: withPlainIntervals(type.keyType),
      valueType: withPlainIntervals(type.valueType),
    };
  if (type.kind !== "struct") return type;
  return {
    kind: "struct",
    fields: type.fields.map((f) => ({ ...f, dataType: withPlainIntervals(f.dataType) })),
  };
}
