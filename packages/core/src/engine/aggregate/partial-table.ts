import { checkHeap, TICK, type Job, type Tuning } from "../../base";
import {
  batchBytes,
  concatVectors,
  Grouper,
  Partitioner,
  postable,
  rowsIn,
  rowsWhere,
  takeBatch,
  type Batch,
  type DenseGrouper,
  type StringVector,
  type Vector,
} from "../../data";
import type { BoundAggregate } from "../../functions";
import { flagsOf, type MemoryAccount, type TaskContext } from "../../plan";
import { isFree, workOf } from "../flow/properties";
import { Aggregation, bindAggregate } from "./aggregation";
import { cachedFlatGroups, denseGrouper } from "./dense";
import type { GroupTable, PartialInput } from "./partial-phase";
import { OPERATOR, partitioned, type Part } from "./parts";
import { requirePortable } from "./portable-state";

/** Rows are partitioned this many batches at a time, so that each partition gets a useful run. */
const BATCHES_IN_PART = 64;
/** Or as few as this, where more would cost a copy. */
const BATCHES_IN_RUN = 4;
const BATCHES_IN_STRETCH = 32;

/**
 * One table of the partial phase on one thread, which serves piece after piece. When aggregating
 * stops paying, it passes the remaining rows on, partitioned by key, so that the final phase works
 * on few groups at a time.
 */
export class PartialTable {
  readonly flat: boolean;
  /** Whether it holds on to batches, whose memory must then not be used again. */
  keepsRows: boolean;
  private readonly aggregates: readonly BoundAggregate[];
  private readonly tuning: Tuning;
  private cutter: Partitioner | undefined;
  /** Whether batches are views, which cost nothing to keep. */
  private readonly views: boolean;
  private hashed: Grouper | undefined;
  private dense: DenseGrouper | undefined;
  /** Absent once rows are being passed on. */
  private aggregation: Aggregation | undefined;
  private memory!: MemoryAccount;
  private rows = 0;
  private waiting: Batch[] = [];
  private parts: Part[] = [];

  constructor(
    private readonly table: GroupTable,
    private readonly input: PartialInput,
    private readonly context: TaskContext,
  ) {
    this.tuning = context.settings.tuning;
    this.aggregates = table.spec.calls.map((call) => bindAggregate(call, context.settings));
    this.flat = this.aggregates.every(({ stateKind }) => stateKind === "flat");
    this.keepsRows =
      table.passesAll === true || this.aggregates.some(({ stateKind }) => stateKind === "rows");

    this.views = table.dense && isFree(input.flow);
  }

  private get partitioner(): Partitioner {
    return (this.cutter ??= new Partitioner(this.table.spec.keys, this.input.partitionBits));
  }

  begin(): void {
    const { spec, dense } = this.table;
    if (dense) this.dense = denseGrouper(spec, this.tuning);
    else if (this.hashed) this.hashed.clear();
    else
      this.hashed = new Grouper(spec.keys, {
        directLimit: Math.min(2 ** 22, 4096 + 4 * workOf(this.input.flow)),
      });
    this.aggregation = this.table.passesAll
      ? undefined
      : new Aggregation(spec, this.aggregates, this.dense ?? this.hashed);
    this.memory = this.context.account(OPERATOR);
    [this.rows, this.parts] = [0, []];
  }

  *add(given: Batch): Job<void> {
    const { aggregation, table, input } = this;
    const batch = table.view ? viewOf(given, table.view) : given;
    if (aggregation === undefined) return this.passOn(batch);
    const slots = aggregation.group(batch);
    this.rows += batch.length;
    if (
      table.passesRows &&
      !table.dense &&
      this.isOutgrown(aggregation.groups) &&
      this.mayHold(batch)
    ) {
      this.keep(partitioned(this.states(), this.partitioner));
      [this.aggregation, this.keepsRows] = [undefined, true];
      return this.passOn(batch);
    }
    // Where the states outgrow the cache, each call takes a long stretch of rows in turn.
    const inTurn = this.dense?.bySlot && this.views && this.aggregates.length > 1;
    aggregation.fold(batch, input.takes, slots, inTurn ? [0] : undefined);
    this.memory.set(aggregation.bytes);
    if (!this.flat) checkHeap(OPERATOR);
    if (inTurn && this.waiting.push(batch) === BATCHES_IN_STRETCH) yield* this.catchUp(aggregation);
  }

  *end(): Job<Part[]> {
    const { aggregation, dense, input, table } = this;
    if (aggregation === undefined) return (this.flush(), this.parts);
    yield* this.catchUp(aggregation);
    if (input.slices.length === 1) {
      return [{ content: input.gives, batch: aggregation.output(input.gives), calls: table.calls }];
    }
    const states = this.states();
    if (!dense && this.isWorthPartitioning(states.batch.length))
      return [partitioned(states, this.partitioner)];
    const offsets =
      dense?.bySlot && !table.calls ? dense.ranges(2 ** input.partitionBits) : undefined;
    return [{ ...states, batch: postable(states.batch), offsets }];
  }

  private *catchUp(aggregation: Aggregation): Job<void> {
    const stretch = this.waiting.splice(0);
    for (let call = 1; call < this.aggregates.length; call++) {
      for (const batch of stretch) {
        aggregation.fold(batch, this.input.takes, aggregation.group(batch), [call]);
        yield TICK;
      }
    }
  }

  private states(): Part {
    const { spec, calls } = this.table;
    const batch = this.aggregation!.output("states");
    if (this.input.slices.length > 1) requirePortable(spec, batch, calls);
    return { content: "states", batch, calls };
  }

  /** Whether the states have outgrown the cache, while rows hardly fall together. */
  private isOutgrown(groups: number): boolean {
    const { tuning, rows } = this;
    if (this.flat)
      return (
        groups > Math.min(tuning.partitionGroups, cachedFlatGroups(tuning)) && groups > rows / 4
      );
    return groups > tuning.cachedGroups && groups > rows / 64;
  }

  private mayHold(batch: Batch): boolean {
    const { mostRowBytes } = this.table;
    return (
      mostRowBytes === undefined || (this.flat && batchBytes(batch) <= mostRowBytes * batch.length)
    );
  }

  /** Whether merging all the pieces' groups would keep one thread busy for long. */
  private isWorthPartitioning(groups: number): boolean {
    const kinds = this.aggregates.map(({ stateKind }) => stateKind);
    if (kinds.includes("rows")) return true;
    const { partitionGroups, cachedGroups } = this.tuning;
    return kinds.includes("object")
      ? groups > cachedGroups
      : groups * this.input.slices.length > partitionGroups / 4;
  }

  private passOn(batch: Batch): void {
    // Joining strings of different dictionaries would copy them.
    const differs = (column: Vector, i: number): boolean =>
      column.kind === "string" &&
      column.dictionary.id !== (this.waiting[0].columns[i] as StringVector).dictionary.id;
    if (
      rowsIn(this.waiting) >= BATCHES_IN_RUN * this.tuning.batchRows &&
      batch.columns.some(differs)
    )
      this.flush();
    this.waiting.push(batch);
    if (rowsIn(this.waiting) >= BATCHES_IN_PART * this.tuning.batchRows) this.flush();
  }

  private flush(): void {
    const batches = this.waiting.splice(0);
    if (batches.length === 0) return;
    const columns = batches[0].columns.map((_, i) =>
      concatVectors(batches.map((batch) => batch.columns[i])),
    );
    const batch = { length: rowsIn(batches), columns };
    this.keep(partitioned({ content: "rows", batch, calls: this.table.calls }, this.partitioner));
  }

  private keep(part: Part): void {
    this.parts.push(part);
    this.memory.add(batchBytes(part.batch));
  }
}

function viewOf({ length, columns }: Batch, view: NonNullable<GroupTable["view"]>): Batch {
  const narrowed = { length, columns: view.columns.map((column) => columns[column]) };
  return view.filter === undefined
    ? narrowed
    : takeBatch(narrowed, rowsWhere(flagsOf(columns[view.filter])));
}
