import {
  asFoldframeError,
  isPause,
  type Job,
  type Settings,
  type Stream,
} from "@foldframe/core/base";
import type { Batch } from "@foldframe/core/data";
import type {
  Encoding,
  Execution,
  Executor,
  FileSource,
  Plan,
  ReadRequest,
  Runtime,
} from "@foldframe/core/plan";
import { decodeRows } from "./arrow-rows";
import { Bridge, type Reply } from "./bridge/bridge";
import { openFiles } from "./files/open-files";
import { writeRequest } from "./files/write-parts";
import { explainSteps } from "./lower/explain";
import { Lowering } from "./lower/lowering";
import type { Request } from "./lower/steps";
import { bridgeOptions, type SparkOptions } from "./options";

/** Runs the plans of one session on Spark. */
export class SparkExecutor implements Executor {
  private bridge: Bridge | undefined;

  constructor(
    private readonly options: SparkOptions,
    private readonly settings: Settings,
    private readonly runtime: Runtime,
  ) {}

  open(format: string, request: ReadRequest): Job<FileSource> {
    return openFiles(format, request, {
      settings: this.settings,
      runtime: this.runtime,
      inferSchema: (step) => this.perform({ kind: "schema", step }),
      collect: (plan) => this.collect(plan, { fraction: 0 }),
    });
  }

  execute(plan: Plan): Execution {
    const progress = { fraction: 0 };
    return { batches: this.collect(plan, progress), progress: () => ({ ...progress }) };
  }

  *write(
    plan: Plan,
    encoding: Encoding,
    folder: string,
    partitionBy: readonly string[],
  ): Job<void> {
    const lowering = new Lowering(this.settings, this.runtime);
    yield* this.perform(writeRequest(plan, encoding, folder, partitionBy, lowering), lowering.body);
  }

  explain(plan: Plan): string {
    return explainSteps(new Lowering(this.settings, this.runtime).lower(plan));
  }

  stop(): void {
    this.bridge?.stop();
  }

  private *collect(plan: Plan, progress: { fraction: number }): Stream<Batch> {
    const types = plan.output.map(({ type }) => type);
    try {
      const lowering = new Lowering(this.settings, this.runtime);
      const step = lowering.inOrder(lowering.lower(plan), plan.output);
      for (const reply of this.running().ask({ kind: "collect", step }, lowering.body)) {
        if (isPause(reply)) yield reply;
        else {
          // Spark has gathered the whole result before it gives any of it.
          progress.fraction = 1;
          if (reply.kind === "rows") yield* decodeRows(types, reply.body);
        }
      }
    } catch (error) {
      throw asFoldframeError(error);
    }
  }

  private *perform(request: Request, body: readonly Uint8Array[] = []): Job<Reply> {
    for (const reply of this.running().ask(request, body)) {
      if (!isPause(reply)) return reply;
      yield reply;
    }
    throw new TypeError("The bridge gave no reply.");
  }

  /** Starts Spark for the first query, and again for one that follows its loss. */
  private running(): Bridge {
    if (this.bridge?.isAlive()) return this.bridge;
    const python = this.options.python ?? (process.env.PYSPARK_PYTHON || "python3");
    return (this.bridge = new Bridge(python, bridgeOptions(this.options, this.settings)));
  }
}
