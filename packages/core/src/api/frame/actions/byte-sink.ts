import type { Writable } from "node:stream";
import { isSharedArrayBuffer } from "node:util/types";
import {
  awaited,
  describeThrown,
  FoldframeError,
  isPause,
  type Job,
  type Stream,
} from "../../../base";

/** What `saveAsync` uses of a Node `Writable`, such as an HTTP response. */
export interface NodeSink {
  write(chunk: Uint8Array): boolean;
  end(): unknown;
}

/** What `saveAsync` uses of a web `WritableStream`. */
export interface WebSink {
  getWriter(): unknown;
}

/** A user's writable stream of either kind. */
export interface ByteSink {
  /** The file behind it, if there is one. */
  readonly path?: string;
  /** Resolves once the stream has room for more. */
  write(chunk: Uint8Array): Promise<unknown>;
  /** Resolves once all has been written. */
  finish(): Promise<unknown>;
  /** Breaks the stream, so that its reader does not take what has come for all. */
  fail(error: unknown): void;
}

const ignore = (): void => undefined;

/** Gives nothing for a target that is no stream. Unless it `ends`, the stream stays the caller's. */
export function sinkOf(target: unknown, ends: boolean): ByteSink | undefined {
  const stream = target as Partial<WritableStream<Uint8Array> & Writable> | undefined;
  if (typeof stream?.getWriter === "function") return webSink(stream.getWriter(), ends);
  if (typeof stream?.write !== "function" || typeof stream.on !== "function") return undefined;
  const isStandard = "fd" in stream && (stream.fd === 1 || stream.fd === 2);
  return nodeSink(stream as Writable, ends && !isStandard);
}

export function* writeAll(chunks: Stream<Uint8Array>, sink: ByteSink): Job<void> {
  function* attempt(step: Promise<unknown>): Job<void> {
    try {
      yield* awaited(step);
    } catch (cause) {
      const detail = `Cannot write to ${sink.path ?? "the stream"}: ${describeThrown(cause)}.`;
      throw new FoldframeError("FAILED_WRITE_STREAM", detail, { cause });
    }
  }
  for (const chunk of chunks) {
    if (isPause(chunk)) yield chunk;
    // Web streams refuse shared memory.
    else if (chunk.length > 0)
      yield* attempt(sink.write(isSharedArrayBuffer(chunk.buffer) ? Buffer.from(chunk) : chunk));
  }
  yield* attempt(sink.finish());
}

function webSink(writer: WritableStreamDefaultWriter<Uint8Array>, ends: boolean): ByteSink {
  return {
    write: (chunk) => writer.write(chunk),
    finish: () => (ends ? writer.close() : Promise.resolve(writer.releaseLock())),
    fail: (error) => void (ends ? writer.abort(error).catch(ignore) : writer.releaseLock()),
  };
}

function nodeSink(stream: Writable & { path?: unknown }, ends: boolean): ByteSink {
  let pending: (error: Error) => void = ignore;
  let failure: Error | undefined;
  const onError = (error: Error): void => pending((failure ??= error));
  const onClose = (): void => onError(new Error("it was closed before the end"));
  stream.on("error", onError).on("close", onClose);
  const until = (start: (done: (error?: Error | null) => void) => void): Promise<void> =>
    new Promise((resolve, reject) => {
      pending = reject;
      if (stream.destroyed || stream.writableEnded) onClose();
      else if (failure) reject(failure);
      else start((error) => (error ? reject(error) : resolve()));
    });
  return {
    path: typeof stream.path === "string" && "bytesWritten" in stream ? stream.path : undefined,
    write: (chunk) => until((done) => stream.write(chunk, done)),
    async finish() {
      if (ends) await until((done) => stream.end(done));
      else stream.off("error", onError).off("close", onClose);
    },
    fail(error) {
      if (ends) stream.destroy(error as Error);
      else if (!failure) stream.off("error", onError).off("close", onClose);
    },
  };
}
