import { drain, type Job, type Settings, type Stream } from "../../base";
import type { UserFunction } from "../../functions";
import type { Runtime, Scheduler, Task } from "../../plan";
import { replaceKind, userFunctionsIn } from "./function-walk";
import { Placement } from "./placement";
import { receiveError } from "./posted-error";
import { CountingContext } from "./task-context";
import type { Ticket, WorkerPool } from "./worker-pool";

/** Runs the tasks of one query. It is also the context of the work done between them. */
export class Coordinator extends CountingContext implements Scheduler {
  readonly placement = new Placement();
  /** The most work that threads were asked for. While files are opened, that is all of it. */
  largestWork = 0;

  constructor(
    settings: Settings,
    runtime: Runtime,
    private readonly pool: WorkerPool,
  ) {
    super(settings, runtime);
  }

  threadsFor(work: number, input?: unknown): number {
    this.largestWork = Math.max(this.largestWork, work);
    const { threads, tuning } = this.settings;
    if (threads === 1 || work < tuning.parallelRows) return 1;
    if (userFunctionsIn(input).some((fn) => "reason" in this.placement.of(fn))) return 1;
    return Math.min(threads, Math.max(2, Math.floor((2 * work) / (tuning.parallelRows || 1))));
  }

  stream<Input, Output>(
    task: Task<Input, Output>,
    inputs: Iterable<Input>,
    threads: number,
  ): Stream<{ readonly output: Output }> {
    return threads > 1 ? this.onWorkers(task, inputs, threads * 2) : this.here(task, inputs);
  }

  *runAll<Input, Output>(
    task: Task<Input, Output>,
    inputs: Iterable<Input>,
    threads: number,
  ): Job<Output[]> {
    const outputs: Output[] = [];
    yield* drain(this.stream(task, inputs, threads), ({ output }) => outputs.push(output));
    return outputs;
  }

  private *here<Input, Output>(
    task: Task<Input, Output>,
    inputs: Iterable<Input>,
  ): Stream<{ readonly output: Output }> {
    for (const input of inputs) {
      const context = new CountingContext(this.settings, this.runtime, this.counters);
      let output: Output;
      try {
        output = yield* task.run(input, context);
      } finally {
        context.release();
      }
      for (const records of context.badRecords) this.reportBadRecords(records);
      yield { output };
    }
  }

  /** Replies are taken in input order, so the error of a failing query is always the same one. */
  private *onWorkers<Input, Output>(
    task: Task<Input, Output>,
    inputs: Iterable<Input>,
    ahead: number,
  ): Stream<{ readonly output: Output }> {
    const waiting = inputs[Symbol.iterator]();
    const tickets: Ticket[] = [];
    try {
      for (;;) {
        for (let next; tickets.length < ahead && !(next = waiting.next()).done;) {
          tickets.push(this.submit(task.name, next.value));
        }
        if (tickets.length === 0) return;
        const pause = this.pool.poll();
        const { reply } = tickets[0];
        if (reply === undefined) yield pause;
        else if ("error" in reply) throw receiveError(reply.error);
        else {
          tickets.shift();
          for (const records of reply.badRecords) this.reportBadRecords(records);
          yield { output: reply.output as Output };
        }
      }
    } finally {
      for (const ticket of tickets) this.pool.cancel(ticket);
    }
  }

  private submit(task: string, data: unknown): Ticket {
    const input = replaceKind(data, "user", (fn: UserFunction) => this.placement.packed(fn));
    return this.pool.submit({ task, input, settings: this.settings, counters: this.counters });
  }
}
