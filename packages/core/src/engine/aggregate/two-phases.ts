import type { Job } from "../../base";
import { layOutKeys, Partitioner, rowsIn, type Batch } from "../../data";
import type { Flow } from "../flow/flow";
import { isResident, mostRowsOf, multipliesRows, workOf } from "../flow/properties";
import { taperedSlices } from "../flow/slices";
import type { Coordinator } from "../threads/coordinator";
import type { AggregationSpec, Content } from "./aggregation";
import { isDense } from "./dense";
import { finalTask } from "./final-phase";
import { partialTask, type GroupTable } from "./partial-phase";
import { partitioned, type Part } from "./parts";

/** A piece of a dense table has at least this many rows for each state that it must hand on. */
const ROWS_PER_STATE = 48;
/** The most that a table may hold of a file's rows. */
const PASSED_BYTES = 2 ** 28;

/** The phases of one aggregation, on a number of threads that is settled. */
export class Phases {
  private readonly partitionBits: number;

  constructor(
    private readonly query: Coordinator,
    private readonly threads: number,
    work: number,
  ) {
    // Enough partitions to keep each in the cache and every thread busy, but no tiny ones.
    const wanted = Math.max(threads * 4, work / (query.settings.tuning.batchRows * 8));
    this.partitionBits = Math.min(8, Math.ceil(Math.log2(wanted)));
  }

  /** A table for all the rows of `flow`. Over a file, memory may follow the rows only up to a bound. */
  tableFor(spec: AggregationSpec, flow: Flow, takes: Content): GroupTable {
    const { settings } = this.query;
    const dense = isDense(spec, mostRowsOf(flow), this.threads, settings);
    if (takes !== "rows" || multipliesRows(flow)) return { spec, dense, passesRows: false };
    if (isResident(flow)) return { spec, dense, passesRows: true };
    const mostRowBytes = Math.min(PASSED_BYTES, settings.memoryLimit / 8) / workOf(flow);
    return { spec, dense, passesRows: true, mostRowBytes };
  }

  /** Reads `flow` once, and gives the parts of each table in input order. */
  *partial(
    flow: Flow,
    tables: readonly GroupTable[],
    takes: Content,
    gives: Content,
  ): Job<Part[][]> {
    const { query, threads, partitionBits } = this;
    const work = workOf(flow);
    const smallest = Math.max(
      query.settings.tuning.morselRows / 2,
      ...tables.map((table) => this.leastWork(table, work)),
    );
    const slices = taperedSlices(work, threads, smallest);
    const input = { flow, slices, tables, takes, gives, partitionBits };
    const pieces = yield* query.runAll(partialTask, input, slices.length, threads);
    return tables.map((_, i) => pieces.flatMap((parts) => parts[i]));
  }

  /** Merges `given`, which came from tables with the keys of `table`. */
  *final({ spec, dense }: GroupTable, given: readonly Part[], gives: Content): Job<Batch[]> {
    const { query, threads, partitionBits } = this;
    if (given.length === 0) return [];
    if (given.length === 1 && given[0].content === gives && !given[0].offsets)
      return [given[0].batch];
    const states = rowsIn(given.map(({ batch }) => batch)) * spec.calls.length;
    // Another round of pieces costs about as much as merging so many dense states here.
    const few = dense && states <= query.settings.tuning.partitionGroups / 2;
    if (few || given.every(({ offsets }) => offsets === undefined)) {
      const parts = given.map((part) => ({ ...part, offsets: undefined }));
      return (yield* query.runAll(
        finalTask,
        { spec, parts, gives, dense, pieces: 1 },
        1,
        1,
      )).flat();
    }
    const partitioner = new Partitioner(spec.keys, partitionBits);
    const parts = given.map((part) => (part.offsets ? part : partitioned(part, partitioner)));
    const pieces =
      threads === 1
        ? 1
        : Math.min(2 ** partitionBits, 2 ** Math.ceil(Math.log2(threads * (dense ? 2 : 8))));
    return (yield* query.runAll(
      finalTask,
      { spec, parts, gives, dense, pieces },
      pieces,
      threads,
    )).flat();
  }

  /** Each piece hands on all its groups, so the more there may be, the fewer pieces there are. */
  private leastWork({ spec, dense, passesRows, mostRowBytes }: GroupTable, work: number): number {
    if (spec.keys.length === 0) return 0;
    const { limit = Infinity } = layOutKeys(spec.keys);
    return dense
      ? ROWS_PER_STATE * limit
      : Math.min(
          ROWS_PER_STATE * limit,
          work / (this.threads * (passesRows && !mostRowBytes ? 16 : 4)),
        );
  }
}
