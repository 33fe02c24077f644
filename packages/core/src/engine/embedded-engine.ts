import { asFoldframeError, FoldframeError, type Job, type Settings, type Stream } from "../base";
import type { Batch, DataType, Table } from "../data";
import type {
  Engine,
  Execution,
  Executor,
  FileSource,
  Format,
  Plan,
  Progress,
  ReadRequest,
  Runtime,
} from "../plan";
import { buildTable } from "./build-table";
import { explainPlan } from "./explain";
import { streamFragment } from "./fragment/stream-fragment";
import { lower } from "./lower";
import { scanWork } from "./scan-work";
import { Coordinator } from "./threads/coordinator";
import { workDone } from "./threads/task-context";
import { WorkerPool } from "./threads/worker-pool";

/** Runs plans in this process, on the calling thread and a pool of workers. */
export const embeddedEngine: Engine = {
  start: (settings, runtime) => new EmbeddedExecutor(settings, runtime),
};

class EmbeddedExecutor implements Executor {
  private readonly pool: WorkerPool;
  private stops = 0;

  constructor(
    private readonly settings: Settings,
    private readonly runtime: Runtime,
  ) {
    this.pool = new WorkerPool(settings.threads, () => runtime.workerSource());
  }

  open(
    format: string,
    request: ReadRequest,
    watch?: (progress: () => Progress) => void,
  ): Job<FileSource> {
    const query = this.newQuery();
    watch?.(() => progressOf(query, query.largestWork || Infinity));
    return this.supervised(this.format(format).open(request, query), query);
  }

  execute(plan: Plan): Execution {
    const query = this.newQuery();
    const total = Math.max(1, scanWork(plan));
    function* batches(): Stream<Batch> {
      yield* streamFragment(yield* lower(plan, query), query, "Reading rows");
    }
    return {
      batches: this.supervised(batches(), query),
      progress: () => progressOf(query, total),
      workDone: () => workDone(query.counters),
    };
  }

  buildTable(batches: readonly Batch[], types: readonly DataType[]): Job<Table> {
    const query = this.newQuery();
    return this.supervised(buildTable(batches, types, query), query);
  }

  explain(plan: Plan): string {
    return explainPlan(plan, this.newQuery());
  }

  stop(): void {
    this.stops++;
    this.pool.stop(stopped());
  }

  private newQuery(): Coordinator {
    return new Coordinator(this.settings, this.runtime, this.pool);
  }

  private format(name: string): Format {
    const format = this.runtime.formats.find((candidate) => candidate.name === name);
    if (format === undefined) throw new TypeError(`No format is named ${name}.`);
    return format;
  }

  /** Makes `work` end on `stop()`, throw only `FoldframeError`s, and warn of bad records. */
  private *supervised<Item, Result>(
    work: Generator<Item, Result, void>,
    query: Coordinator,
  ): Generator<Item, Result, void> {
    const { stops } = this;
    try {
      for (;;) {
        if (this.stops !== stops) throw stopped();
        const step = work.next();
        if (step.done) return step.value;
        yield step.value;
      }
    } catch (error) {
      throw asFoldframeError(error);
    } finally {
      work.return(undefined as Result);
      for (const records of query.badRecords) {
        const message = this.format(records.format).describeBadRecords?.(records);
        if (message)
          process.emitWarning(message, { type: "FoldframeWarning", code: "BAD_RECORDS" });
      }
    }
  }
}

function progressOf(query: Coordinator, total: number): Progress {
  return { fraction: Math.min(1, workDone(query.counters) / total) };
}

function stopped(): FoldframeError {
  return new FoldframeError("SESSION_STOPPED", "The session was stopped while the query ran.");
}
