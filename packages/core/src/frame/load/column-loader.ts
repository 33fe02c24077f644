import { FoldframeError } from "../../errors/foldframe-error";
import { DoubleType, LongType, StringType } from "../../types/constructors";
import type { DataType, Field } from "../../types/data-type";
import { fromJsConverter, Misfit } from "../../values/from-js";
import { allocate } from "../../vector/allocate";
import { vectorBuilder } from "../../vector/builder";
import { StringInterner } from "../../vector/string-interner";
import { numberVector, stringVector, type Vector } from "../../vector/vector";
import { isLong, TypeInference } from "./infer-type";

export interface LoadedColumn {
  readonly field: Field;
  readonly vector: Vector;
}

/**
 * Takes a column's JavaScript values one by one, before its type is known. Numbers and strings,
 * which most columns are, go straight into their vectors; anything else is kept to be converted.
 */
export class ColumnLoader {
  private readonly validity: Uint8Array;
  private count = 0;
  private numbers: Float64Array | null = null;
  private allLong = true;
  private codes: Int32Array | null = null;
  private readonly strings = new StringInterner();
  private others: unknown[] | null = null;

  constructor(
    readonly name: string,
    private readonly length: number,
  ) {
    this.validity = allocate(Uint8Array, length);
  }

  /** A row that is never set is null. */
  set(row: number, value: unknown): void {
    if (typeof value === "number" && this.numbers !== null) {
      this.numbers[row] = value;
      if (this.allLong && !isLong(value)) this.allLong = false;
    } else if (typeof value === "string" && this.codes !== null) {
      this.codes[row] = this.strings.intern(value);
    } else if (value === null || value === undefined) {
      return;
    } else if (this.others !== null) {
      this.others[row] = value;
    } else {
      this.makeRoomFor(value);
      return this.set(row, value);
    }
    this.validity[row] = 1;
    this.count++;
  }

  /** The column with the `declared` field, or with the type that its values have. */
  finish(declared?: Field): LoadedColumn {
    const field = declared ?? { name: this.name, dataType: this.inferType(), nullable: true };
    return { field, vector: this.readyVector(field) ?? this.convert(field) };
  }

  private makeRoomFor(value: unknown): void {
    const first = this.count === 0;
    if (first && typeof value === "number") this.numbers = allocate(Float64Array, this.length);
    else if (first && typeof value === "string") this.codes = allocate(Int32Array, this.length);
    else this.keepAsValues();
  }

  private keepAsValues(): unknown[] {
    if (this.others !== null) return this.others;
    const { numbers, codes, validity } = this;
    const { strings } = this.strings.dictionary();
    this.numbers = this.codes = null;
    this.others = [];
    for (let row = 0; row < this.length; row++) {
      this.others.push(validity[row] === 0 ? null : numbers ? numbers[row] : strings[codes![row]]);
    }
    return this.others;
  }

  private inferType(): DataType {
    if (this.numbers !== null) return this.allLong ? LongType : DoubleType;
    if (this.codes !== null) return StringType;
    const inference = new TypeInference();
    const remedy = "Convert the values to one type, or give a schema.";
    this.each((value) => inference.add(value), "CANNOT_MERGE_TYPE", remedy);
    return inference.type;
  }

  private readyVector({ dataType: { kind }, nullable }: Field): Vector | undefined {
    const validity = this.count === this.length ? null : this.validity;
    if (validity !== null && !nullable) return undefined;
    if (this.numbers !== null && (kind === "double" || (kind === "long" && this.allLong))) {
      return numberVector(this.numbers, validity);
    }
    if (this.codes === null || kind !== "string") return undefined;
    return stringVector(this.codes, this.strings.dictionary(), validity);
  }

  private convert({ dataType, nullable }: Field): Vector {
    const convert = fromJsConverter(dataType, nullable);
    const builder = vectorBuilder(dataType, this.length);
    const remedy = "Change the value or the schema.";
    this.each((value) => builder.append(convert(value)), "FIELD_DATA_TYPE_UNACCEPTABLE", remedy);
    return builder.finish();
  }

  private each(visit: (value: unknown) => void, code: string, remedy: string): void {
    const values = this.keepAsValues();
    let row = 0;
    try {
      for (; row < values.length; row++) visit(values[row]);
    } catch (error) {
      if (!(error instanceof Misfit)) throw error;
      throw new FoldframeError(code, `In row ${row}, ${error.about(this.name)}. ${remedy}`);
    }
  }
}
