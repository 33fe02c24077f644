import {
  fromJsConverter,
  isNested,
  jointValidity,
  rowRange,
  structVector,
  vectorBuilder,
  type StructVector,
  type Value,
  type Vector,
} from "@foldframe/core/data";
import type {
  Accumulator,
  BoundAggregate,
  RunningState,
  Signature,
} from "@foldframe/core/functions";
import { blameFor, explainMisfit, type Blame } from "../failures";
import { inputType } from "../input-type";
import { withoutNullRows } from "../null-rows";
import type { NamedOptions } from "../options";
import { oneRow, openCursor, openInput } from "./compiled-cursor";
import { mergeBuffers, updateBuffers, type LegacyCode } from "./loops";
import { RowLayout, RowStore } from "./row-store";
import { plainStruct } from "./slot-type";

/** What the accumulators of one call on one thread share. */
interface Shared {
  readonly code: LegacyCode;
  readonly options: NamedOptions;
  readonly input: RowLayout;
  readonly buffer: RowLayout;
  /** Whether a slot holds something that can be changed in place. */
  readonly mutable: boolean;
  readonly blame: Blame;
  /** What `initialize` wrote. Each group gets a copy, so a shared array is never shared. */
  zero?: RowStore;
}

export function bindLegacy(
  code: LegacyCode,
  options: NamedOptions,
  signature: Signature,
): BoundAggregate {
  const input = new RowLayout(code.inputSchema.fields, "input");
  const buffer = new RowLayout(code.bufferSchema.fields, "buffer slot");
  const growing = buffer.types.some((type) => isNested(type) || type.kind === "binary");
  const mutable = growing || buffer.types.some(({ kind }) => /date|timestamp/.test(kind));
  const blame = blameFor(options.name);
  const shared = { code, options, input, buffer, mutable, blame };
  const fields = buffer.schema.fields.map((field) => ({ ...field, nullable: true }));
  return {
    inputs: input.types.map((type, i) => inputType(options.name, signature, i, type)),
    type: code.dataType,
    nullable: true,
    stateType: { kind: "struct", fields },
    stateKind: growing ? "object" : "flat",
    orderFree: options.commutative === true,
    start: () => new Buffers(shared, new RowStore(buffer), false),
    importStates: (states) =>
      new Buffers(shared, RowStore.of(buffer, (states as StructVector).children), true),
    running: (args) => runningBuffer(shared, args),
  };
}

function runningBuffer(
  { code, options, input, buffer, mutable, blame }: Shared,
  args: readonly Vector[],
): RunningState {
  const [own, shown] = [oneRow(buffer, true), oneRow(buffer, false)];
  const row = openInput(input, args);
  const wanted = options.skipNulls ? jointValidity(args) : null;
  const convert = fromJsConverter(code.dataType);
  const blamed =
    <Given, Result>(phase: string, step: (given: Given) => Result) =>
    (given: Given): Result => {
      try {
        return step(given);
      } catch (thrown) {
        throw blame(phase, 0, explainResult(thrown));
      }
    };
  return {
    isSpent: false,
    restart: blamed<void, void>("initialize", () => {
      buffer.types.forEach((_, i) => own.store.write(i, null));
      code.initialize(own);
    }),
    add: blamed("update", (at: number) => {
      row.at = at;
      if (wanted?.[at] !== 0) code.update(own, row);
    }),
    result: blamed<void, Value>("evaluate", () => {
      if (mutable) shown.store.copyRow(0, own.store, 0);
      else for (let i = 0; i < buffer.types.length; i++) shown.store.write(i, own.store.read(i));
      return convert(plainStruct(code.evaluate(shown)));
    }),
  };
}

function explainResult(thrown: unknown): unknown {
  return explainMisfit(thrown, "INVALID_RESULT", "the result", "It must match dataType.");
}

class Buffers implements Accumulator {
  private count = 0;

  constructor(
    private readonly shared: Shared,
    private readonly store: RowStore,
    private readonly imported: boolean,
  ) {}

  get bytes(): number {
    return this.store.numbers.byteLength + this.store.boxes.length * 32;
  }

  grow(count: number): void {
    const { shared, store } = this;
    store.reserve(count);
    try {
      while (this.count < count) {
        const { nondeterministic } = shared.options;
        if (shared.zero === undefined || nondeterministic) shared.zero = this.initial();
        const end = nondeterministic ? this.count + 1 : count;
        store.fillRows(this.count, end, shared.zero);
        this.count = end;
      }
    } catch (thrown) {
      throw shared.blame("initialize", this.count, thrown);
    }
  }

  private initial(): RowStore {
    const { code, buffer } = this.shared;
    const zero = new RowStore(buffer);
    zero.reserve(1);
    buffer.types.forEach((_, i) => zero.write(i, null));
    code.initialize(openCursor(zero, true));
    return zero;
  }

  update(allSlots: Int32Array, allArgs: readonly Vector[]): void {
    const { shared } = this;
    const { skipNulls } = shared.options;
    const [slots, args] = skipNulls ? withoutNullRows(allSlots, allArgs) : [allSlots, allArgs];
    updateBuffers(
      shared.code,
      this.store,
      slots,
      shared.input,
      args,
      this.failure("update", slots),
    );
  }

  merge(into: Int32Array, source: Accumulator, from: Int32Array): void {
    const { store, imported } = source as Buffers;
    const fold = (slots: Int32Array, other: RowStore, rows: Int32Array): void =>
      mergeBuffers(this.shared.code, this.store, slots, other, rows, this.failure("merge", slots));
    if (imported || !this.shared.mutable) return fold(into, store, from);
    // One at a time, since a state that is merged from may just have been merged into.
    for (let i = 0; i < into.length; i++) {
      fold(into.subarray(i, i + 1), this.copyOf(store, from.subarray(i, i + 1)), rowRange(0, 1));
    }
  }

  private failure(phase: string, slots: Int32Array): (i: number, thrown: unknown) => unknown {
    return (i, thrown) => this.shared.blame(phase, slots[i], thrown);
  }

  private copyOf(store: RowStore, rows: Int32Array): RowStore {
    const copy = new RowStore(store.layout);
    copy.reserve(rows.length);
    rows.forEach((row, i) => copy.copyRow(i, store, row));
    return copy;
  }

  exportStates(slots: Int32Array): Vector {
    const { buffer, blame } = this.shared;
    const children = buffer.types.map((_, i) => {
      try {
        return this.store.column(i, slots);
      } catch (thrown) {
        const subject = `the value in ${buffer.describe(i)}`;
        throw blame("update", -1, explainMisfit(thrown, "INVALID_STATE", subject));
      }
    });
    return structVector(slots.length, children);
  }

  finish(slots: Int32Array, keep = false): Vector {
    const { code, buffer, mutable, blame } = this.shared;
    const copied = keep && mutable;
    const cursor = openCursor(copied ? this.copyOf(this.store, slots) : this.store, false);
    const builder = vectorBuilder(code.dataType, slots.length);
    const convert = fromJsConverter(code.dataType);
    let i = 0;
    try {
      for (; i < slots.length; i++) {
        cursor.at = (copied ? i : slots[i]) * buffer.types.length;
        builder.append(convert(plainStruct(code.evaluate(cursor))));
      }
    } catch (thrown) {
      throw blame("evaluate", slots[i], explainResult(thrown));
    }
    return builder.finish();
  }
}
