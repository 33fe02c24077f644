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
  let waiting: { event: string; resolve(): void; reject(error: Error): void } | undefined;
  let failure: Error | undefined;
  const listeners = {
    error(error: Error): void {
      failure ??= error;
      waiting?.reject(failure);
    },
    close: (): void => listeners.error(new Error("it was closed before the end")),
    drain: () => waiting?.event === "drain" && waiting.resolve(),
    finish: () => waiting?.event === "finish" && waiting.resolve(),
  };
  const listen = (verb: "on" | "off"): void =>
    Object.entries(listeners).forEach(([event, listener]) => stream[verb](event, listener));
  // Events, since middleware that wraps a response drops the callbacks of `write` and `end`.
  const until = (event: string, isDone: () => boolean): Promise<void> =>
    new Promise((resolve, reject) => {
      waiting = { event, resolve, reject };
      if (stream.destroyed || stream.writableEnded) listeners.close();
      else if (failure) reject(failure);
      else if (isDone()) resolve();
    });
  listen("on");
  return {
    path: typeof stream.path === "string" && "bytesWritten" in stream ? stream.path : undefined,
    write: (chunk) => until("drain", () => stream.write(chunk)),
    finish: () =>
      until("finish", () => {
        if (ends) stream.end();
        else listen("off");
        return !ends;
      }),
    fail: (error) => (ends ? void stream.destroy(error as Error) : listen("off")),
  };
}
