import { checkHeap, drain, FoldframeError, type Job, type Settings, type Stream } from "../../base";
import { batchBytes, valueReader, type Batch, type Table, type Value } from "../../data";
import { buildTable, newCounters, openAccount } from "../../engine";
import { compressing, encodeHere, fileBytes, writeFile } from "../../files";
import {
  expressionsOf,
  inputsOf,
  literal,
  mapChildren,
  mapExpressions,
  mapInputs,
  someExpression,
  type Execution,
  type Executor,
  type Expression,
  type FormatWriter,
  type Plan,
  type WriteRequest,
} from "../../plan";
import { optimize } from "../../planner";

/** Is told of each execution that an action starts: those of caches and subqueries, then its own. */
export type Watcher = (execution: Execution) => void;

/** The one path from a resolved plan to its rows. It also keeps the session's cached frames. */
export class QueryRunner {
  /** By the plan's identity, which every frame derived from it shares. */
  private caches = new WeakMap<Plan, { table?: Table }>();

  constructor(
    private readonly executor: () => Executor,
    private readonly settings: Settings,
  ) {}

  *stream(plan: Plan, watch?: Watcher): Stream<Batch> {
    yield* this.execute(yield* this.prepare(plan, new Map(), watch), watch);
  }

  /** Has the engine write `plan`, or else puts its rows through `writer` into one file. */
  *write(plan: Plan, request: WriteRequest, writer: FormatWriter): Job<void> {
    const executor = this.executor();
    if (executor.write === undefined) {
      const { location, mode } = request;
      const [file, batches] = [compressing(writer, location), this.stream(plan)];
      const parts = executor.encode?.(batches, request) ?? encodeHere(batches, file);
      return yield* writeFile(location, mode, fileBytes(file, parts));
    }
    const prepared = yield* this.prepare(plan, new Map());
    yield* executor.write(optimize(prepared, this.settings), request);
  }

  /** Runs `plan` and keeps its rows. `operator` names the holder if they outgrow the limit. */
  materialize(plan: Plan, operator: string, watch?: Watcher): Job<Table> {
    return this.gather(this.stream(plan, watch), plan, operator);
  }

  /** Runs nothing, so a cache that is still empty shows as the plan that will fill it. */
  explain(plan: Plan): string {
    const substitute = (node: Plan): Plan => {
      const table = this.caches.get(node)?.table;
      return table ? { kind: "table", table, output: node.output } : mapInputs(node, substitute);
    };
    return this.executor().explain(optimize(substitute(plan), this.settings));
  }

  /** Fills caches and runs subqueries as any action does, and then measures the query itself. */
  *analyze(plan: Plan): Job<string> {
    const executor = this.executor();
    if (executor.analyze === undefined) {
      const detail = `explain("analyze") needs the embedded engine. On Spark, its web UI has the figures.`;
      throw new FoldframeError("UNSUPPORTED_FEATURE", detail);
    }
    return yield* executor.analyze(optimize(yield* this.prepare(plan, new Map()), this.settings));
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

  private *execute(plan: Plan, watch?: Watcher): Stream<Batch> {
    const execution = this.executor().execute(optimize(plan, this.settings));
    watch?.(execution);
    yield* execution.batches;
  }

  /** `plan` with tables for cached frames and constants for subqueries, running them as needed. */
  private *prepare(plan: Plan, done: Map<Plan, Plan>, watch?: Watcher): Job<Plan> {
    const cache = this.caches.get(plan);
    let prepared = done.get(plan);
    if (prepared !== undefined) return prepared;
    if (cache?.table === undefined) {
      for (const input of inputsOf(plan)) yield* this.prepare(input, done, watch);
      const values = new Map<Plan, Value>();
      for (const subquery of subqueriesOf(plan)) {
        const input = yield* this.prepare(subquery, done, watch);
        values.set(subquery, yield* this.onlyValue(input, watch));
      }
      prepared = mapInputs(plan, (input) => done.get(input)!);
      if (values.size > 0) prepared = mapExpressions(prepared, (e) => withValues(e, values));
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

  private *onlyValue(input: Plan, watch?: Watcher): Job<Value> {
    const plan: Plan = { kind: "limit", input, offset: 0, limit: 2, output: input.output };
    const { length, columns } = yield* this.gather(this.execute(plan, watch), plan, "A subquery");
    if (length < 2) return length === 0 ? null : valueReader(columns[0], plan.output[0].type)(0);
    throw new FoldframeError(
      "SCALAR_SUBQUERY_TOO_MANY_ROWS",
      "A subquery that is used as a value gave more than one row. Aggregate it, or add LIMIT 1.",
    );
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

/** The plans of the subqueries in the expressions of this one node. */
export function subqueriesOf(plan: Plan): Set<Plan> {
  const found = new Set<Plan>();
  const note = (e: Expression): boolean => (e.kind === "subquery" && found.add(e.plan), false);
  for (const expression of expressionsOf(plan)) someExpression(expression, note);
  return found;
}

function withValues(expression: Expression, values: Map<Plan, Value>): Expression {
  if (expression.kind === "subquery") return literal(values.get(expression.plan)!, expression.type);
  return mapChildren(expression, (child) => withValues(child, values));
}
