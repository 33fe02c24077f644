import {
  asFoldframeError,
  drain,
  FoldframeError,
  type Job,
  type Settings,
  type Stream,
  warn,
} from "../base";
import type { Batch, DataType, Table } from "../data";
import {
  type Encoding,
  scanWork,
  type Bounds,
  type EncodedPart,
  type Engine,
  type Execution,
  type Executor,
  type FileSource,
  type Plan,
  type Progress,
  type ReadRequest,
  type Runtime,
} from "../plan";
import { forgetCaptured } from "../user-code";
import { buildTable } from "./build-table";
import { encodeParts } from "./encode-parts";
import { PipelineRunner } from "./execute";
import { fileBounds, formatOf } from "./flow/read-source";
import { streamFlow } from "./flow/stream-flow";
import { explainPipelines } from "./physical/explain";
import type { PlannedFlow } from "./physical/physical-plan";
import { planPipelines } from "./physical/plan-pipelines";
import { Coordinator } from "./threads/coordinator";
import { Profile } from "./threads/profile";
import { workDone } from "./threads/task-context";
import { WorkerPool } from "./threads/worker-pool";

/** Runs plans in this process, on the calling thread and a pool of workers. */
export const embeddedEngine: Engine = {
  start: (settings, runtime) => new EmbeddedExecutor(settings, runtime),
};

class EmbeddedExecutor implements Executor {
  private readonly pool: WorkerPool;
  private stops = 0;
  private hasRunLarge = false;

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
    return this.supervised(formatOf({ format }, query).open(request, query), query);
  }

  bounds(source: FileSource, column: number): Bounds | undefined {
    return fileBounds(source, column, { runtime: this.runtime, settings: this.settings });
  }

  execute(plan: Plan): Execution {
    const query = this.newQuery();
    const total = Math.max(1, scanWork(plan));
    // After one large query, more are likely.
    if (this.hasRunLarge) this.pool.patience = 0;
    this.hasRunLarge ||= total >= this.settings.tuning.parallelRows;
    return {
      batches: this.supervised(planAndRun(plan, query), query),
      progress: () => progressOf(query, total),
      workDone: () => workDone(query.counters),
    };
  }

  buildTable(batches: readonly Batch[], types: readonly DataType[]): Job<Table> {
    const query = this.newQuery();
    return this.supervised(buildTable(batches, types, query), query);
  }

  encode(parts: Stream<Batch[]>, encoding: Encoding): Stream<EncodedPart> {
    const query = this.newQuery();
    return this.supervised(encodeParts(parts, encoding, query), query);
  }

  explain(plan: Plan): string {
    const query = this.newQuery();
    const estimates = new Map<number, number>();
    return explainPipelines(planPipelines(plan, query, estimates), query, estimates);
  }

  analyze(plan: Plan): Job<string> {
    const profile = new Profile();
    this.pool.patience = 0;
    const query = this.newQuery(profile);
    function* analysing(): Job<string> {
      const began = performance.now();
      const estimates = new Map<number, number>();
      const planned = planPipelines(plan, query, estimates);
      yield* drain(rowsOf(planned, query), () => true);
      return explainPipelines(planned, query, estimates, {
        profile,
        millis: performance.now() - began,
      });
    }
    return this.supervised(analysing(), query);
  }

  stop(): void {
    this.stops++;
    this.pool.stop(stopped());
  }

  private newQuery(profile?: Profile): Coordinator {
    return new Coordinator(this.settings, this.runtime, this.pool, profile);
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
        const message = formatOf(records, query).describeBadRecords?.(records);
        if (message) warn("BAD_RECORDS", message);
      }
    }
  }
}

function* planAndRun(plan: Plan, query: Coordinator): Stream<Batch> {
  // A stream may start long after it was made.
  forgetCaptured();
  yield* rowsOf(planPipelines(plan, query), query);
}

function* rowsOf(planned: PlannedFlow, query: Coordinator): Stream<Batch> {
  yield* streamFlow(yield* new PipelineRunner(query).prepare(planned), query, "Reading rows");
}

function progressOf(query: Coordinator, total: number): Progress {
  return { fraction: Math.min(1, workDone(query.counters) / total) };
}

function stopped(): FoldframeError {
  return new FoldframeError("SESSION_STOPPED", "The session was stopped while the query ran.");
}
