import {
  fromJsConverter,
  StructType,
  toJsConverter,
  valueReader,
  vectorBuilder,
  withZeros,
  type DataType,
  type Field,
  type Vector,
} from "@foldframe/core/data";
import { fillSlots, gatherField, spreadField } from "@foldframe/core/functions";
import { adopterFor, type Adopt } from "./slot-type";

/** A schema, with what reading and writing its rows needs. `role` is how errors name a field. */
export class RowLayout {
  readonly schema: StructType;
  readonly types: readonly DataType[];
  readonly adopters: readonly Adopt[];
  /** Equal for layouts that compile to the same code. */
  readonly kinds: string;

  constructor(
    fields: readonly Field[],
    readonly role: "input" | "buffer slot" | "field",
  ) {
    this.schema = new StructType(fields);
    this.types = fields.map(({ dataType }) => dataType);
    this.kinds = this.types.map(({ kind }) => kind).join();
    this.adopters = this.types.map((type) => adopterFor(type));
  }

  describe(i: number): string {
    return `${this.role} ${i} (${JSON.stringify(this.schema.fields[i].name)})`;
  }
}

/**
 * Rows of JavaScript values, one cell after another. A cell that is a number sits in `numbers`.
 * Any other cell has NaN there and its value in `boxes`, where NaN itself needs no entry. So one
 * comparison tells a getter that it has a plain number.
 */
export class RowStore {
  boxes: unknown[] = [];

  constructor(
    public layout: RowLayout,
    public numbers: Float64Array = new Float64Array(0),
  ) {}

  /** The rows of `columns`. */
  static of(layout: RowLayout, columns: readonly Vector[]): RowStore {
    const store = new RowStore(layout);
    store.reserve(columns[0]?.length ?? 0);
    columns.forEach((column, field) => store.fill(field, column));
    return store;
  }

  reserve(rows: number): void {
    this.numbers = withZeros(this.numbers, rows * this.layout.types.length);
  }

  read(at: number): unknown {
    const number = this.numbers[at];
    if (number === number) return number;
    const box = this.boxes[at];
    return box === undefined ? NaN : box;
  }

  write(at: number, value: unknown): void {
    const { boxes } = this;
    if (typeof value === "number") {
      this.numbers[at] = value;
      if (at < boxes.length) boxes[at] = undefined;
    } else {
      this.numbers[at] = NaN;
      while (boxes.length < at) boxes.push(undefined);
      boxes[at] = value;
    }
  }

  /** Writes a copy of a row of `source` that shares no memory with it. */
  copyRow(row: number, source: RowStore, from: number): void {
    const { adopters } = this.layout;
    const width = adopters.length;
    for (let i = 0; i < width; i++) {
      const value = source.read(from * width + i);
      const isObject = typeof value === "object" && value !== null;
      this.write(row * width + i, isObject ? adopters[i](value, undefined) : value);
    }
  }

  /** Makes the rows from `start` up to `end`, which are new, copies of the one row of `source`. */
  fillRows(start: number, end: number, source: RowStore): void {
    if (!source.numbers.includes(NaN)) {
      fillSlots(this.numbers, source.numbers, start, end);
    } else for (let row = start; row < end; row++) this.copyRow(row, source, 0);
  }

  /** One field of the given rows. Throws `Misfit` for a live value that was changed to a wrong one. */
  column(field: number, rows: Int32Array): Vector {
    const { numbers, layout } = this;
    const [type, width] = [layout.types[field], layout.types.length];
    if (this.boxes.length === 0 && (type.kind === "double" || type.kind === "long")) {
      return gatherField(numbers, width, field, rows);
    }
    const [builder, convert] = [vectorBuilder(type, rows.length), fromJsConverter(type)];
    for (const row of rows) builder.append(convert(this.read(row * width + field)));
    return builder.finish();
  }

  private fill(field: number, column: Vector): void {
    const { numbers, layout } = this;
    const [type, width] = [layout.types[field], layout.types.length];
    if (holdsNumbers(column, type) && column.validity === null) {
      spreadField(numbers, width, field, column.values);
    } else {
      const [read, convert] = [valueReader(column, type), toJsConverter(type)];
      for (let i = 0; i < column.length; i++) this.write(i * width + field, convert(read(i)));
    }
  }
}

function isNumberType({ kind }: DataType): boolean {
  return ["byte", "short", "integer", "long", "float", "double"].includes(kind);
}

export function holdsNumbers(
  vector: Vector,
  type: DataType,
): vector is Vector & { kind: "number" } {
  return vector.kind === "number" && isNumberType(type);
}
