import type { Readable } from "node:stream";
import { awaited, describeThrown, FoldframeError, type Job } from "../../../base";

/** A user's source of items, which is read once. */
export interface Feed {
  next(): PromiseLike<{ readonly done?: boolean; readonly value?: unknown }>;
  /** Frees what is behind it, even while `next` waits. It does nothing at the end. */
  cancel(): void;
}

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof (value as AsyncIterable<unknown> | null)?.[Symbol.asyncIterator] === "function";
}

/** Starts to read at once, so that an error of a stream has someone to go to. */
export function feedOf(source: AsyncIterable<unknown> | Iterable<unknown>): Feed {
  const ignore = (): void => undefined;
  const stream = source as Partial<Readable & ReadableStream<unknown>>;
  // The iterator of either kind of stream would not return before its next item has come.
  const reader = stream.getReader?.();
  if (reader)
    return { next: () => reader.read(), cancel: () => void reader.cancel().catch(ignore) };
  stream.on?.("error", ignore);
  const iterator = isAsyncIterable(source)
    ? source[Symbol.asyncIterator]()
    : source[Symbol.iterator]();
  let isDone = false;
  return {
    async next() {
      if (isDone) return { done: true };
      const step = await iterator.next();
      isDone ||= step.done === true;
      return step;
    },
    cancel() {
      if (isDone) return;
      isDone = true;
      if (stream.pipe) stream.destroy?.();
      (async () => iterator.return?.())().catch(ignore);
    },
  };
}

/** Waits for `step` of reading the source called `name`, and gives its failure as an error of ours. */
export function* pulled<Value>(name: string, step: PromiseLike<Value>): Job<Value> {
  try {
    return yield* awaited(step);
  } catch (cause) {
    const code = (cause as Error | null)?.name === "AbortError" ? "ABORTED" : "FAILED_READ_STREAM";
    const detail = `Reading ${name} broke off: ${describeThrown(cause)}. No frame was made.`;
    throw new FoldframeError(code, detail, { cause });
  }
}
