/** The types that take no parameter. */
export type AtomicKind =
  | "null"
  | "boolean"
  | "byte"
  | "short"
  | "integer"
  | "long"
  | "float"
  | "double"
  | "string"
  | "binary"
  | "date"
  | "timestamp"
  | "timestamp_ntz";

/** A type without parameters, such as `LongType`. */
export interface AtomicDataType<Kind extends AtomicKind = AtomicKind> {
  readonly kind: Kind;
}

/** An exact number of `precision` digits, `scale` of them after the point. */
export interface DecimalDataType {
  readonly kind: "decimal";
  readonly precision: number;
  readonly scale: number;
}

/** The fields of an interval of months, and of one of microseconds. */
export type YearMonthField = "year" | "month";
export type DayTimeField = "day" | "hour" | "minute" | "second";

/** A length of time, in whole `endField`s; only seconds have a fraction. It prints from `startField` down. */
export interface IntervalDataType {
  readonly kind: "year_month_interval" | "day_time_interval";
  readonly startField: YearMonthField | DayTimeField;
  readonly endField: YearMonthField | DayTimeField;
}

/** A list of values of one type. */
export interface ArrayDataType<Element extends DataType = DataType> {
  readonly kind: "array";
  readonly elementType: Element;
  readonly containsNull: boolean;
}

/** Pairs of a key, which is never null, and a value. */
export interface MapDataType<Key extends DataType = DataType, Item extends DataType = DataType> {
  readonly kind: "map";
  readonly keyType: Key;
  readonly valueType: Item;
  readonly valueContainsNull: boolean;
}

/** A record of named fields. */
export interface StructDataType {
  readonly kind: "struct";
  readonly fields: readonly Field[];
}

/** One field of a struct, or one column of a frame. */
export interface Field {
  readonly name: string;
  readonly dataType: DataType;
  readonly nullable: boolean;
}

/** The type of a column. It is plain data: tell types apart by `kind`, never by identity. */
export type DataType =
  | AtomicDataType
  | DecimalDataType
  | IntervalDataType
  | ArrayDataType
  | MapDataType
  | StructDataType;

export const MAX_DECIMAL_PRECISION = 38;

/** Byte, short, integer or long. */
export function isIntegral({ kind }: DataType): boolean {
  return kind === "integer" || kind === "long" || kind === "short" || kind === "byte";
}

/** Float or double. */
export function isFloating({ kind }: DataType): boolean {
  return kind === "double" || kind === "float";
}

export function isNumeric(type: DataType): boolean {
  return isIntegral(type) || isFloating(type) || type.kind === "decimal";
}

export function isInterval(type: DataType): type is IntervalDataType {
  return type.kind === "day_time_interval" || type.kind === "year_month_interval";
}

export function isNested({ kind }: DataType): boolean {
  return kind === "array" || kind === "map" || kind === "struct";
}

/** The types directly inside `type`. */
export function innerTypes(type: DataType): DataType[] {
  if (type.kind === "array") return [type.elementType];
  if (type.kind === "map") return [type.keyType, type.valueType];
  return type.kind === "struct" ? type.fields.map((field) => field.dataType) : [];
}

/** Whether `test` holds for `type` or for a type at any depth inside it. */
export function containsType(type: DataType, test: (type: DataType) => boolean): boolean {
  return test(type) || innerTypes(type).some((inner) => containsType(inner, test));
}

/** Whether two types hold the same values. Field names and nullability are not compared. */
export function sameType(a: DataType, b: DataType): boolean {
  if (a.kind !== b.kind) return false;
  if (a.kind === "decimal" && b.kind === "decimal") {
    return a.precision === b.precision && a.scale === b.scale;
  }
  if (isInterval(a) && isInterval(b))
    return a.startField === b.startField && a.endField === b.endField;
  const [left, right] = [innerTypes(a), innerTypes(b)];
  return left.length === right.length && left.every((inner, i) => sameType(inner, right[i]));
}

/** `type` with nulls allowed at every depth. */
export function withNulls(type: DataType): DataType {
  switch (type.kind) {
    case "array":
      return { kind: "array", elementType: withNulls(type.elementType), containsNull: true };
    case "map": {
      const [keyType, valueType] = [type.keyType, type.valueType].map(withNulls);
      return { kind: "map", keyType, valueType, valueContainsNull: true };
    }
    case "struct": {
      const open = ({ name, dataType }: Field): Field => ({
        name,
        dataType: withNulls(dataType),
        nullable: true,
      });
      return { kind: "struct", fields: type.fields.map(open) };
    }
    default:
      return type;
  }
}
