let compiled = 0;
let allowed: boolean | undefined;

/** False under `--disallow-code-generation-from-strings`, where every caller takes its plain twin. */
export function canCompile(): boolean {
  try {
    return (allowed ??= compile<boolean>("return true", {}));
  } catch {
    return (allowed = false);
  }
}

/** Runs `action` as on a host that forbids code generation, to compare the two paths. */
export function withoutCompiling<Result>(action: () => Result): Result {
  const before = canCompile();
  allowed = false;
  try {
    return action();
  } finally {
    allowed = before;
  }
}

/**
 * Evaluates `body` as a function of `bindings`. Names and values from users go in `bindings`, never
 * in `body`. Every call gives code with its own type feedback, which is the reason to compile.
 */
export function compile<Result>(body: string, bindings: Record<string, unknown>): Result {
  // The counter defeats V8's cache, which would share feedback between equal sources.
  const source = `"use strict"; /* ${++compiled} */\n${body}`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval
  const factory = new Function(...Object.keys(bindings), source) as (...a: unknown[]) => Result;
  return factory(...Object.values(bindings).map(internalized));
}

/** A string that came in a message is slow as a key, unlike an equal one that has been a key. */
function internalized(value: unknown): unknown {
  return typeof value === "string" ? Object.keys({ [value]: true })[0] : value;
}
