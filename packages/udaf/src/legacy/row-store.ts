import {
  allocate,
  fromJsConverter,
  numberVector,
  StructType,
  toJsConverter,
  valueReader,
  vectorBuilder,
  withCapacity,
  type DataType,
  type Field,
  type Vector,
} from "@foldframe/core";
import { adopterFor, type Adopt } from "./slot-type";

/** A schema, with what reading and writing its rows needs. `role` is how errors name a field. */
export class RowLayout {
  readonly schema: StructType;
  readonly types: readonly DataType[];
  readonly adopters: readonly Adopt[];

  constructor(
    fields: readonly Field[],
    readonly role: "input" | "buffer slot" | "field",
  ) {
    this.schema = new StructType(fields);
    this.types = fields.map(({ dataType }) => dataType);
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

  /** `step` is the distance between a row's cells. Above 1, rows are one cell apart instead. */
  constructor(
    public layout: RowLayout,
    public numbers: Float64Array = new Float64Array(0),
    readonly step = 1,
  ) {}

  /** The rows of `columns`, which may be vectors of narrower numbers than the layout says. */
  static of(layout: RowLayout, columns: readonly Vector[]): RowStore {
    const store = new RowStore(
      layout,
      new Float64Array(columns.length * (columns[0]?.length ?? 0)),
    );
    store.load(columns);
    return store;
  }

  /** Replaces the first rows. */
  load(columns: readonly Vector[]): void {
    if (this.boxes.length > 0) this.boxes = [];
    columns.forEach((column, field) => this.fill(field, column));
  }

  reserve(rows: number): void {
    this.numbers = withCapacity(this.numbers, rows * this.layout.types.length);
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

  /** One field of the given rows. Throws `Misfit` for a live value that was changed to a wrong one. */
  column(field: number, rows: Int32Array): Vector {
    const { numbers, layout } = this;
    const [type, width] = [layout.types[field], layout.types.length];
    if (this.boxes.length === 0 && (type.kind === "double" || type.kind === "long")) {
      const values = allocate(Float64Array, rows.length);
      for (let i = 0; i < rows.length; i++) values[i] = numbers[rows[i] * width + field];
      return numberVector(values);
    }
    const [builder, convert] = [vectorBuilder(type, rows.length), fromJsConverter(type)];
    for (const row of rows) builder.append(convert(this.read(row * width + field)));
    return builder.finish();
  }

  private fill(field: number, column: Vector): void {
    const { numbers, layout, step } = this;
    const { length, validity } = column;
    const type = layout.types[field];
    const [first, rowStep] = [field * step, step === 1 ? layout.types.length : 1];
    if (!holdsNumbers(column, type)) {
      const [read, convert] = [valueReader(column, type), toJsConverter(type)];
      for (let i = 0; i < length; i++) this.write(first + i * rowStep, convert(read(i)));
      return;
    }
    const { values } = column;
    if (rowStep === 1) numbers.set(values, first);
    else for (let i = 0; i < length; i++) numbers[first + i * rowStep] = values[i];
    for (let i = validity?.indexOf(0) ?? -1; i >= 0; i = validity!.indexOf(0, i + 1)) {
      this.write(first + i * rowStep, null);
    }
  }
}

export function isNumberType({ kind }: DataType): boolean {
  return ["byte", "short", "integer", "long", "float", "double"].includes(kind);
}

function holdsNumbers(vector: Vector, type: DataType): vector is Vector & { kind: "number" } {
  return vector.kind === "number" && isNumberType(type);
}
