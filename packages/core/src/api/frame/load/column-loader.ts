import { FoldframeError } from "../../../base";
import {
  allocate,
  DoubleType,
  fromJsConverter,
  LongType,
  Misfit,
  numberVector,
  StringInterner,
  StringType,
  stringVector,
  vectorBuilder,
  type DataType,
  type Field,
  type Vector,
} from "../../../data";
import type { LoadedColumn } from "../../../plan";
import { isLong, TypeInference } from "./infer-type";

/**
 * Takes a column's JavaScript values one by one, before its type is known. Numbers and strings,
 * which most columns are, go straight into their vectors; anything else is kept to be converted.
 */
export class ColumnLoader {
  /** Made at the first null. */
  private validity: Uint8Array | null = null;
  /** Every row below this has a value or is marked as null. */
  private next = 0;
  private numbers: Float64Array | null = null;
  private longs: boolean | undefined;
  private codes: Int32Array | null = null;
  readonly strings = new StringInterner();
  private others: unknown[] | null = null;

  constructor(
    readonly name: string,
    readonly length: number,
  ) {}

  /** Rows must come in order. One that is never set is null. */
  set(row: number, value: unknown): void {
    if (value === null || value === undefined) return;
    if (typeof value === "number" && this.numbers !== null) this.numbers[row] = value;
    else if (typeof value === "string" && this.codes !== null) {
      this.codes[row] = this.strings.intern(value);
    } else if (this.next === 0 && this.makeRoomFor(value)) return this.set(row, value);
    else this.keepAsValues()[row] = value;
    this.took(row, row + 1);
  }

  /** While all values are numbers, or all strings: where a loop may write them, or their codes. */
  get target(): Float64Array | Int32Array | null {
    return this.numbers ?? this.codes;
  }

  /** The rows from `start` up to `end` have been written, or given to `setNull`. */
  took(start: number, end: number): void {
    if (start > this.next) this.setNull(this.next, start);
    this.next = end;
  }

  setNull(start: number, end = start + 1): void {
    this.validity ??= allocate(Uint8Array, this.length).fill(1);
    for (let row = start; row < end; row++) this.validity[row] = 0;
  }

  /** Gives its values to a longer column, from the row `start` on. */
  copyTo(whole: ColumnLoader, start: number): void {
    this.keepAsValues().forEach((value, row) => whole.set(start + row, value));
  }

  /** The column with the `declared` field, or with the type that its values have. */
  finish(declared?: Field): LoadedColumn {
    this.took(this.length, this.length);
    const field = declared ?? { name: this.name, dataType: this.inferType(), nullable: true };
    return { field, vector: this.readyVector(field) ?? this.convert(field) };
  }

  private makeRoomFor(value: unknown): boolean {
    if (typeof value === "number") this.numbers = allocate(Float64Array, this.length);
    if (typeof value === "string") this.codes = allocate(Int32Array, this.length);
    return this.target !== null;
  }

  private keepAsValues(): unknown[] {
    if (this.others !== null) return this.others;
    const { numbers, codes, validity, next } = this;
    const { strings } = this.strings.dictionary();
    this.numbers = this.codes = null;
    this.others = [];
    for (let row = 0; row < this.length; row++) {
      const absent = row >= next || validity?.[row] === 0;
      this.others.push(absent ? null : numbers ? numbers[row] : strings[codes![row]]);
    }
    return this.others;
  }

  private allLong(): boolean {
    return (this.longs ??= areLongs(this.numbers!));
  }

  private inferType(): DataType {
    if (this.numbers !== null) return this.allLong() ? LongType : DoubleType;
    if (this.codes !== null) return StringType;
    const inference = new TypeInference();
    const remedy = "Convert the values to one type, or give a schema.";
    this.each((value) => inference.add(value), "CANNOT_MERGE_TYPE", remedy);
    return inference.type;
  }

  private readyVector({ dataType: { kind }, nullable }: Field): Vector | undefined {
    const { validity } = this;
    if (validity !== null && !nullable) return undefined;
    if (this.numbers !== null && (kind === "double" || (kind === "long" && this.allLong()))) {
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

function areLongs(numbers: Float64Array): boolean {
  for (let i = 0; i < numbers.length; i++) if (!isLong(numbers[i])) return false;
  return true;
}

export function loaderOf(name: string, values: ArrayLike<unknown>): ColumnLoader {
  const loader = new ColumnLoader(name, values.length);
  for (let i = 0; i < values.length; i++) loader.set(i, values[i]);
  return loader;
}

export function columnOfValues(
  name: string,
  values: ArrayLike<unknown>,
  field?: Field,
): LoadedColumn {
  return loaderOf(name, values).finish(field);
}
