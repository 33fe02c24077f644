import {
  ArrayType,
  batchBytes,
  bucketPlaces,
  bucketRows,
  concatBatches,
  IntegerType,
  jointValidity,
  listVector,
  numberVector,
  rowsWhere,
  scatterBatch,
  structOf,
  structVector,
  takeBatch,
  takeVector,
  type Batch,
  type DataType,
  type ListVector,
  type NumberVector,
  type StructVector,
  type Vector,
} from "../../../data";
import type { Accumulator, BoundAggregate } from "../../accumulator";
import type { Binding } from "../../definition";

/** The rows of several slots side by side: the `i`th has `offsets[i]` up to `offsets[i + 1]`. */
export interface Gathered {
  readonly offsets: Int32Array;
  /** One vector an argument, in input order within a slot. The memory is the receiver's to change. */
  readonly columns: readonly Vector[];
}

/** Where the rows wait. A batch has the slots as its first column, and then the arguments. */
export interface RowLog {
  readonly bytes: number;
  append(batch: Batch): void;
  all(): Batch;
}

/** The logic of an aggregate that needs all of a group's rows at once, such as a median. */
export interface GatherLogic {
  readonly orderFree: boolean;
  /** Keep the rows in which an argument is null. */
  readonly keepsNulls?: boolean;
  /** A log that keeps less than every row. `types` are those of a batch's columns. */
  log?(types: readonly DataType[]): RowLog;
  /** One result for each slot. */
  finish(rows: Gathered): Vector;
}

/** Appending is all the work done per row; rows are sorted by slot once, when they are needed. */
export function gatherAggregate(binding: Binding, logic: GatherLogic): BoundAggregate {
  const types = binding.inputs.filter((type) => type !== null);
  const start = (): GatherAccumulator => new GatherAccumulator(logic, [IntegerType, ...types]);
  return {
    ...binding,
    stateType: ArrayType(structOf(types.map((type, i) => [`_${i + 1}`, type])), false),
    stateKind: "rows",
    orderFree: logic.orderFree,
    start,
    importStates: (states) => start().load(states as ListVector),
  };
}

/** For each element of a list vector, the entry of `labels` for its list. */
export function labelElements(offsets: Int32Array, labels: Int32Array): Int32Array {
  const labelled = new Int32Array(offsets[labels.length]);
  for (let i = 0; i < labels.length; i++) {
    for (let at = offsets[i]; at < offsets[i + 1]; at++) labelled[at] = labels[i];
  }
  return labelled;
}

class GatherAccumulator implements Accumulator {
  private readonly log: RowLog;
  private count = 0;
  private imported: ListVector | undefined;

  constructor(
    private readonly logic: GatherLogic,
    types: readonly DataType[],
  ) {
    this.log = logic.log?.(types) ?? new FullLog(types);
  }

  get bytes(): number {
    return this.log.bytes;
  }

  grow(count: number): void {
    this.count = Math.max(this.count, count);
  }

  update(slots: Int32Array, args: readonly Vector[]): void {
    const batch = { length: slots.length, columns: [numberVector(slots.slice()), ...args] };
    const validity = this.logic.keepsNulls ? null : jointValidity(args);
    this.log.append(validity === null ? batch : takeBatch(batch, rowsWhere(validity)));
  }

  merge(into: Int32Array, source: Accumulator, from: Int32Array): void {
    const { offsets, child } = (source as GatherAccumulator).exportStates(from);
    const slots = numberVector(labelElements(offsets, into));
    this.log.append({
      length: child.length,
      columns: [slots, ...(child as StructVector).children],
    });
  }

  exportStates(slots: Int32Array): ListVector {
    if (this.imported) return takeVector(this.imported, slots) as ListVector;
    const { length, columns } = this.log.all();
    const ids = (columns[0] as NumberVector).values as Int32Array;
    const args = columns.slice(1);
    if (slots.length === this.count && slots.every((slot, i) => slot === i)) {
      const { offsets, places } = bucketPlaces(ids, this.count);
      const moved = scatterBatch({ length, columns: args }, places);
      return listVector(offsets, structVector(length, moved.columns));
    }
    const buckets = bucketRows(ids, this.count);
    const { offsets, child } = takeVector(
      listVector(buckets.offsets, numberVector(buckets.rows)),
      slots,
    ) as ListVector;
    const rows = (child as NumberVector).values as Int32Array;
    return listVector(offsets, takeVector(structVector(length, args), rows));
  }

  load(states: ListVector): this {
    this.imported = states;
    return this;
  }

  finish(slots: Int32Array): Vector {
    const { offsets, child } = this.exportStates(slots);
    return this.logic.finish({ offsets, columns: (child as StructVector).children });
  }
}

class FullLog implements RowLog {
  bytes = 0;
  private batches: Batch[] = [];

  constructor(private readonly types: readonly DataType[]) {}

  append(batch: Batch): void {
    this.batches.push(batch);
    this.bytes += batchBytes(batch);
  }

  all(): Batch {
    this.batches = [concatBatches(this.batches, this.types)];
    return this.batches[0];
  }
}
