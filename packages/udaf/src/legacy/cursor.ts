import { describeValue, FoldframeError } from "@foldframe/core/base";
import {
  decimalToNumber,
  isIntegral,
  isNumeric,
  setField,
  typeName,
  unsafeLong,
  type DataType,
  type StructDataType,
  type StructType,
} from "@foldframe/core/data";
import type { MutableAggregationBuffer, Row } from "./row";
import type { RowLayout } from "./row-store";
import { RECORD } from "./slot-type";

/**
 * The `Row` that a user's code sees: a window on one row, which a loop moves along by setting `at`.
 * These methods do all the checking. `compiled-cursor.ts` puts shortcuts in front of them.
 */
export abstract class Cursor implements MutableAggregationBuffer {
  at = 0;

  protected abstract readonly layout: RowLayout;
  /** Field `i`, which exists. */
  protected abstract valueAt(i: number): unknown;
  protected abstract structRow(type: StructDataType, record: Record<string, unknown>): Row;
  abstract update(i: number, value: unknown): void;

  get length(): number {
    return this.layout.types.length;
  }
  get size(): number {
    return this.length;
  }
  get schema(): StructType {
    return this.layout.schema;
  }
  get [RECORD](): object {
    const record = {};
    this.schema.fields.forEach(({ name }, i) => setField(record, name, this.get(i)));
    return record;
  }

  fieldIndex(name: string): number {
    return this.schema.fieldIndex(name);
  }
  isNullAt(i: number): boolean {
    return this.get(i) === null;
  }
  anyNull(): boolean {
    return this.toSeq().includes(null);
  }
  toSeq(): unknown[] {
    return this.layout.types.map((_, i) => this.get(i));
  }
  get(i: number): unknown {
    this.typeAt(i);
    return this.valueAt(i);
  }
  getAs<T>(field: number | string): T {
    return this.get(typeof field === "string" ? this.fieldIndex(field) : field) as T;
  }

  getBoolean(i: number): boolean {
    return this.present(i, "getBoolean", this.typeAt(i).kind === "boolean") as boolean;
  }
  getByte(i: number): number {
    return this.integer(i, "getByte");
  }
  getShort(i: number): number {
    return this.integer(i, "getShort");
  }
  getInt(i: number): number {
    return this.integer(i, "getInt");
  }
  getLong(i: number): number {
    return this.integer(i, "getLong");
  }
  getBigInt(i: number): bigint {
    return BigInt(this.present(i, "getBigInt", isIntegral(this.typeAt(i))) as number | bigint);
  }
  getFloat(i: number): number {
    return this.number(i, "getFloat", isNumeric(this.typeAt(i)));
  }
  getDouble(i: number): number {
    return this.number(i, "getDouble", isNumeric(this.typeAt(i)));
  }
  getDecimal(i: number): string {
    return this.ofKind(i, "getDecimal", "decimal");
  }
  getString(i: number): string {
    return this.ofKind(i, "getString", "string");
  }
  getDate(i: number): Date {
    return this.ofKind(i, "getDate", "date");
  }
  getTimestamp(i: number): Date {
    const zoneless = this.typeAt(i).kind === "timestamp_ntz";
    return this.ofKind(i, "getTimestamp", zoneless ? "timestamp_ntz" : "timestamp");
  }
  getSeq<T>(i: number): T[] {
    return this.ofKind(i, "getSeq", "array");
  }
  getList<T>(i: number): T[] {
    return this.ofKind(i, "getList", "array");
  }
  getMap<K, V>(i: number): Map<K, V> {
    return this.ofKind(i, "getMap", "map");
  }
  getStruct(i: number): Row {
    const record = this.ofKind<Record<string, unknown> | null>(i, "getStruct", "struct");
    return (record && this.structRow(this.typeAt(i) as StructDataType, record))!;
  }

  protected typeAt(i: number): DataType {
    const { types, role } = this.layout;
    if (typeof i === "number" && types[i] !== undefined) return types[i];
    const detail = `there is no ${role} ${describeValue(i)}. They go from 0 to ${types.length - 1}.`;
    throw new FoldframeError("INVALID_ROW_INDEX", detail);
  }

  private integer(i: number, getter: string): number {
    return this.number(i, getter, isIntegral(this.typeAt(i)));
  }

  private number(i: number, getter: string, suits: boolean): number {
    const value = this.present(i, getter, suits);
    if (typeof value === "bigint") throw unsafeLong(this.layout.describe(i), value);
    return typeof value === "string"
      ? decimalToNumber(this.layout.describe(i), value)
      : Number(value);
  }

  private present(i: number, getter: string, suits: boolean): unknown {
    if (!suits) throw this.wrongGetter(i, getter);
    const value = this.valueAt(i);
    if (value !== null) return value;
    const detail = `${this.layout.describe(i)} is null. Ask isNullAt(${i}) before ${getter}.`;
    throw new FoldframeError("ROW_VALUE_IS_NULL", detail);
  }

  private ofKind<T>(i: number, getter: string, kind: DataType["kind"]): T {
    if (this.typeAt(i).kind !== kind) throw this.wrongGetter(i, getter);
    return this.valueAt(i) as T;
  }

  private wrongGetter(i: number, getter: string): FoldframeError {
    const [field, type] = [this.layout.describe(i), typeName(this.typeAt(i))];
    return new FoldframeError(
      "DATATYPE_MISMATCH",
      `${getter} cannot read ${field}, of type ${type}.`,
    );
  }
}
