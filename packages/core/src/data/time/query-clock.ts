let stopped: number | undefined;

/** Microseconds since 1970. */
export function now(): number {
  return stopped ?? Date.now() * 1000;
}

/** Runs `action` with `now()` standing still, so that all parts of a query see one time. */
export function atOneInstant<Result>(action: () => Result): Result {
  const before = stopped;
  stopped = now();
  try {
    return action();
  } finally {
    stopped = before;
  }
}
