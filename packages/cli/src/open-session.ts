import type { Engine, Executor, Progress } from "@foldframe/core/plan";
import { createSession, type Session } from "foldframe";
import { numberOption, type Parsed } from "./arguments";
import { internals } from "./internals";
import type { ProgressBar } from "./output/progress-bar";

export const SESSION_OPTIONS = {
  threads: { type: "string" },
  "time-zone": { type: "string" },
  "memory-limit": { type: "string" },
} as const;

export const SESSION_HELP = `      --threads N                 The most threads to use (default: one for each core)
      --time-zone ZONE            Such as Europe/Paris (default: the machine's)
      --memory-limit SIZE         The most that a query may hold, such as 2GB`;

/** A session whose every piece of work moves `bar`. */
export function openSession(
  values: Parsed<typeof SESSION_OPTIONS>["values"],
  bar: ProgressBar,
): Session {
  const engine: Engine = {
    start: (settings, runtime) => watched(internals.embeddedEngine.start(settings, runtime), bar),
  };
  return createSession({
    threads: numberOption("threads", values.threads),
    timeZone: values["time-zone"],
    memoryLimit: values["memory-limit"],
    engine,
  });
}

/** Work pauses every few milliseconds, even in a synchronous action, and each pause may redraw. */
function watched(executor: Executor, bar: ProgressBar): Executor {
  function* showing<Item, Result>(
    label: string,
    work: Generator<Item, Result, void>,
    progress: () => Progress,
  ): Generator<Item, Result, void> {
    try {
      for (;;) {
        const step = work.next();
        if (step.done) return step.value;
        bar.update(label, progress);
        yield step.value;
      }
    } finally {
      work.return(undefined as Result);
    }
  }
  return {
    open(format, request) {
      let progress = (): Progress => ({ fraction: 0 });
      const opening = executor.open(format, request, (read) => (progress = read));
      return showing("Inferring the schema", opening, () => progress());
    },
    execute(plan) {
      const execution = executor.execute(plan);
      const progress = (): Progress => execution.progress();
      return { batches: showing("Running", execution.batches, progress), progress };
    },
    explain: (plan) => executor.explain(plan),
    encode: executor.encode?.bind(executor),
    analyze: executor.analyze?.bind(executor),
    stop: () => executor.stop(),
  };
}
