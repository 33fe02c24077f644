import { intervalNamed, typeName } from "@foldframe/core/data";
import { check, tooLarge } from "../damage";
import { wellFormed } from "../encode/strings";
import {
  INT32,
  INTERVAL_KEY,
  MAX_DEPTH,
  MAX_FIELDS,
  TypeId,
  type ArrowField,
  type ArrowType,
} from "../layout";
import type { FlatFields, FlatValue } from "./flat-bytes";
import type { FlatTable } from "./flat-table";

type Parameter = [name: keyof ArrowType, form: 2 | 4 | "flag" | "text", fallback?: number];

/** The fields of each type's table in Arrow's `Schema.fbs`, in order. */
// prettier-ignore
const PARAMETERS: Partial<Record<TypeId, Parameter[]>> = {
  [TypeId.Int]: [["bitWidth", 4], ["isSigned", "flag"]],
  [TypeId.Float]: [["precision", 2]],
  [TypeId.Decimal]: [["precision", 4], ["scale", 4], ["bitWidth", 4, 128]],
  [TypeId.Date]: [["unit", 2, 1]],
  [TypeId.Time]: [["unit", 2, 1], ["bitWidth", 4, 32]],
  [TypeId.Timestamp]: [["unit", 2], ["timezone", "text"]],
  [TypeId.Duration]: [["unit", 2, 1]],
  [TypeId.Interval]: [["unit", 2]],
  [TypeId.Union]: [["mode", 2]],
  [TypeId.FixedSizeBinary]: [["byteWidth", 4]],
  [TypeId.FixedSizeList]: [["listSize", 4]],
};

export function readSchema(schema: FlatTable): ArrowField[] {
  check(schema.integer(0, 2) === 0, "it is big-endian");
  let count = 0;
  function readField(field: FlatTable, depth: number): ArrowField {
    if (depth > MAX_DEPTH) throw tooLarge("levels of nesting", MAX_DEPTH);
    if (++count > MAX_FIELDS) throw tooLarge("fields", MAX_FIELDS);
    const children = field.tables(5).map((child) => readField(child, depth + 1));
    let type: ArrowType = { ...readType(field.integer(2, 1), field.table(3)), children };
    const notes = new Map(field.tables(6).map((pair) => [pair.text(0), pair.text(1)]));
    const interval = intervalNamed(notes.get(INTERVAL_KEY));
    if (interval) type = { ...type, interval };
    const extension = notes.get("ARROW:extension:name");
    if (extension === "arrow.uuid") type = { ...type, isUuid: true };
    if (extension === "pandas.period") {
      type = {
        ...type,
        period: /"freq": ?"([\w-]+)"/.exec(notes.get("ARROW:extension:metadata") ?? "")?.[1],
      };
    }
    const encoding = field.table(4);
    if (encoding !== undefined) {
      const index = encoding.table(1);
      const indices = index ? readType(TypeId.Int, index) : INT32;
      type = { typeId: TypeId.Dictionary, id: encoding.integer(0, 8), indices, dictionary: type };
    }
    return { name: field.text(0), nullable: field.flag(1), type };
  }
  return schema.tables(1).map((field) => readField(field, 0));
}

function readType(typeId: TypeId, table: FlatTable | undefined): ArrowType {
  check(typeId > TypeId.Dictionary && typeId < TypeId.Int96, "a type is unknown");
  const parameters = (PARAMETERS[typeId] ?? []).map(([name, form, fallback], i) => {
    check(table !== undefined, "a type lacks its parameters");
    const value = typeof form === "number" ? table.integer(i, form, fallback) : table[form](i);
    return [name, value] as const;
  });
  return { typeId, ...Object.fromEntries(parameters) };
}

export function schemaTable(fields: readonly ArrowField[]): FlatValue {
  let count = 0;
  function fieldTable({ name, nullable, type }: ArrowField): FlatFields {
    if (++count > MAX_FIELDS) throw tooLarge("fields", MAX_FIELDS);
    const stored = type.dictionary ?? type;
    const encoding = type.indices && { table: [type.id, typeTable(type.indices)] };
    const children = { tables: (stored.children ?? []).map(fieldTable) };
    wellFormed(name, `The name ${JSON.stringify(name)}`);
    const metadata = type.interval ? [{ tables: [[INTERVAL_KEY, typeName(type.interval)]] }] : [];
    return [name, nullable, stored.typeId, typeTable(stored), encoding, children, ...metadata];
  }
  return { table: [0, { tables: fields.map(fieldTable) }] };
}

function typeTable(type: ArrowType): FlatValue {
  return { table: (PARAMETERS[type.typeId] ?? []).map(([name]) => type[name] as FlatValue) };
}
