import { checkHeap, drain, FoldframeError, type Job, type Settings, type Stream } from "../../base";
import { batchBytes, type Batch, type Table } from "../../data";
import { buildTable, newCounters, openAccount } from "../../engine";
import {
  inputsOf,
  mapInputs,
  mapSubqueries,
  onceEach,
  subqueriesOf,
  type Executor,
  type Plan,
} from "../../plan";
import { optimize } from "../../planner";
import { type Watcher } from "./reporting";

/** The one path from a resolved plan to its rows. It also keeps the session's cached frames. */
export class QueryRunner {
  /** By the plan's identity, which every frame derived from it shares. */
  private caches = new WeakMap<Plan, { table?: Table }>();

  constructor(
    readonly executor: () => Executor,
    private readonly settings: Settings,
  ) {}

  *stream(plan: Plan, watch?: Watcher): Stream<Batch> {
    yield* this.execute(yield* this.prepare(plan, new Map(), watch), watch);
  }

  /** `plan` as an executor takes it, once the caches that it reads are filled. */
  *ready(plan: Plan, watch?: Watcher): Job<Plan> {
    return this.optimized(yield* this.prepare(plan, new Map(), watch));
  }

  /** Runs `plan` and keeps its rows. `operator` names the holder if they outgrow the limit. */
  materialize(plan: Plan, operator: string, watch?: Watcher): Job<Table> {
    return this.gather(this.stream(plan, watch), plan, operator);
  }

  /** Runs nothing, so a cache that is still empty shows as the plan that will fill it. */
  explain(plan: Plan): string {
    const substitute = onceEach<Plan>((node, recurse) => {
      const table = this.caches.get(node)?.table;
      return table ? { kind: "table", table, output: node.output } : mapParts(node, recurse);
    });
    return this.executor().explain(this.optimized(substitute(plan)));
  }

  /** Fills caches as any action does, and then measures the query itself. */
  *analyze(plan: Plan): Job<string> {
    const executor = this.executor();
    if (executor.analyze === undefined) {
      const detail = `explain("analyze") needs the embedded engine. On Spark, its web UI has the figures.`;
      throw new FoldframeError("UNSUPPORTED_FEATURE", detail);
    }
    return yield* executor.analyze(yield* this.ready(plan));
  }

  cache(plan: Plan): void {
    if (!this.isCached(plan)) this.caches.set(plan, plan.kind === "table" ? plan : {});
  }

  isCached(plan: Plan): boolean {
    return this.caches.has(plan);
  }

  /** Whether the rows of `plan` are in memory now. */
  isInMemory(plan: Plan): boolean {
    return plan.kind === "table" || this.caches.get(plan)?.table !== undefined;
  }

  /** The number of rows in the cache of `plan`, once that has been filled. */
  cachedRows(plan: Plan): number | undefined {
    return this.caches.get(plan)?.table?.length;
  }

  /** Fills the cache of `plan`, if it has one that is empty. */
  *fillCache(plan: Plan): Job<void> {
    this.executor(); // Throws if the session has stopped.
    if (this.isCached(plan)) yield* this.prepare(plan, new Map());
  }

  uncache(plan: Plan): void {
    this.caches.delete(plan);
  }

  clearCaches(): void {
    this.caches = new WeakMap();
  }

  private optimized(plan: Plan): Plan {
    const executor = this.executor();
    return optimize(plan, this.settings, (source, column) => executor.bounds?.(source, column));
  }

  private *execute(plan: Plan, watch?: Watcher): Stream<Batch> {
    const execution = this.executor().execute(this.optimized(plan));
    watch?.(execution);
    yield* execution.batches;
  }

  /** `plan` with tables for cached frames, which it fills as needed. */
  private *prepare(plan: Plan, done: Map<Plan, Plan>, watch?: Watcher): Job<Plan> {
    const cache = this.caches.get(plan);
    let prepared = done.get(plan);
    if (prepared !== undefined) return prepared;
    if (cache?.table === undefined) {
      for (const part of [...inputsOf(plan), ...subqueriesOf(plan)])
        yield* this.prepare(part, done, watch);
      prepared = mapParts(plan, (part) => done.get(part)!);
      if (cache !== undefined) {
        const table = yield* this.gather(this.execute(prepared, watch), plan, "cache()");
        // Another running action may have filled it meanwhile, and all must see the same rows.
        cache.table ??= table;
      }
    }
    if (cache?.table) prepared = { kind: "table", table: cache.table, output: plan.output };
    done.set(plan, prepared!);
    return prepared!;
  }

  private *gather(stream: Stream<Batch>, plan: Plan, operator: string): Job<Table> {
    const batches: Batch[] = [];
    const hold = memoryHolder(operator, this.settings);
    yield* drain(stream, (batch) => {
      hold(batchBytes(batch));
      batches.push(batch);
    });
    const types = plan.output.map((column) => column.type);
    return yield* this.executor().buildTable?.(batches, types) ?? buildTable(batches, types);
  }
}

/** Asking V8 about its heap would be a good part of a small query, so it waits for this much. */
const HEAP_CHECK_BYTES = 2 ** 16;

/** Adds up the bytes of a result that is being kept, and throws once they pass the limit. */
export function memoryHolder(operator: string, settings: Settings): (bytes: number) => void {
  const account = openAccount(newCounters(false), operator, settings.memoryLimit);
  let unchecked = 0;
  return (bytes) => {
    account.add(bytes);
    if ((unchecked += bytes) < HEAP_CHECK_BYTES) return;
    unchecked = 0;
    checkHeap(operator);
  };
}

function mapParts(plan: Plan, rewrite: (part: Plan) => Plan): Plan {
  return mapSubqueries(mapInputs(plan, rewrite), rewrite);
}
