import { FoldframeError } from "@foldframe/core/base";
import { toJsConverter, valueReader, type StructDataType, type Vector } from "@foldframe/core/data";
import { explainMisfit } from "../failures";
import { Cursor } from "./cursor";
import type { Row } from "./row";
import { RowLayout, RowStore } from "./row-store";

/** A cursor on the buffers in a store. `at` is the position of the buffer's first cell. */
export class BufferCursor extends Cursor {
  /** Set once, which lets V8 treat it as a constant. */
  declare readonly numbers: Float64Array;

  constructor(
    readonly store: RowStore,
    private readonly writable: boolean,
  ) {
    super();
    this.numbers = store.numbers;
  }

  protected get layout(): RowLayout {
    return this.store.layout;
  }

  protected valueAt(i: number): unknown {
    return this.store.read(this.at + i);
  }

  update(i: number, value: unknown): void {
    this.typeAt(i);
    if (!this.writable) throw readOnly();
    const { store, layout } = this;
    try {
      store.write(this.at + i, layout.adopters[i](value, store.read(this.at + i)));
    } catch (thrown) {
      throw explainMisfit(thrown, "INVALID_STATE", `the value for ${layout.describe(i)}`);
    }
  }

  protected structRow(type: StructDataType, record: Record<string, unknown>): Row {
    return structRow(type, record);
  }
}

/** A cursor on the arguments of a batch, which it reads where they are. `at` is the row. */
export class InputCursor extends Cursor {
  private readonly readers: readonly ((row: number) => unknown)[];

  constructor(
    protected readonly layout: RowLayout,
    args: readonly Vector[],
  ) {
    super();
    this.readers = args.map((arg, i) => {
      const [read, convert] = [valueReader(arg, layout.types[i]), toJsConverter(layout.types[i])];
      return (row) => convert(read(row));
    });
  }

  protected valueAt(i: number): unknown {
    return this.readers[i](this.at);
  }

  update(): void {
    throw readOnly();
  }

  protected structRow(type: StructDataType, record: Record<string, unknown>): Row {
    return structRow(type, record);
  }
}

function readOnly(): FoldframeError {
  const detail = "this row is read-only. Write only to the first argument of update or merge.";
  return new FoldframeError("READ_ONLY_ROW", detail);
}

const structLayouts = new WeakMap<StructDataType, RowLayout>();

function structRow(type: StructDataType, record: Record<string, unknown>): Row {
  if (!structLayouts.has(type)) structLayouts.set(type, new RowLayout(type.fields, "field"));
  const store = new RowStore(structLayouts.get(type)!);
  store.reserve(1);
  type.fields.forEach(({ name }, i) => store.write(i, record[name] ?? null));
  return new BufferCursor(store, false);
}
