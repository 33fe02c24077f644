import type { Job } from "./job";

/** What `promise` gives, in a job that is driven asynchronously. Closing the job ends the wait. */
export function* awaited<Value>(promise: PromiseLike<Value>): Job<Value> {
  let outcome: { value: Value } | { error: unknown } | undefined;
  let wake!: () => void;
  const woken = new Promise<void>((resolve) => (wake = resolve));
  const settle = (settled: typeof outcome): void => {
    outcome = settled;
    wake();
  };
  promise.then(
    (value) => settle({ value }),
    (error: unknown) => settle({ error }),
  );
  const block = (): never => {
    throw new TypeError("A synchronous action cannot wait for a promise.");
  };
  try {
    while (outcome === undefined) yield { block, wait: () => woken };
  } finally {
    wake();
  }
  if ("error" in outcome) throw outcome.error;
  return outcome.value;
}
