import { isAnyArrayBuffer } from "node:util/types";
import { FoldframeError, isPause, type Stream } from "../../../base";
import { feedOf, isAsyncIterable, pulled, type Feed } from "./pull";
import { invalidArgument } from "../../frame/invalid-argument";

/** What `loadAsync` uses of a web `ReadableStream`. */
export interface WebStream {
  getReader(): unknown;
}

/** What `loadAsync` uses of a `Blob` or a `File`. */
export interface BlobLike {
  readonly size: number;
  readonly name?: string;
  stream(): unknown;
}

/** What `loadAsync` uses of the `Response` of `fetch`. */
export interface ResponseLike {
  readonly status?: number;
  readonly url: string;
  readonly headers: { get(name: string): string | null };
  readonly body: unknown;
  readonly bodyUsed: boolean;
}

/** Bytes, or text, that can be read once. A Node `Readable` is such an iterable. */
export type StreamSource = AsyncIterable<Uint8Array | string> | WebStream | BlobLike | ResponseLike;

/** The parts of a stream of a file, or of Node's own HTTP response. */
interface NodeStream {
  readonly path?: unknown;
  readonly statusCode?: number | null;
  readonly readableEnded?: boolean;
  readonly readableEncoding?: BufferEncoding | null;
  readonly locked?: boolean;
}

/** A user's stream from the moment that it is handed over. */
export class ByteStream {
  /** For messages. It has neither the password nor the query of a URL. */
  readonly name: string = "the stream";
  /** How many bytes are to come in all, if that is known. */
  readonly size: number | undefined;
  received = 0;
  private readonly feed: Feed | undefined;
  private readonly status: number = 200;
  private readonly encoding: BufferEncoding;

  /** Gives nothing for a source that is no stream. */
  static of(source: unknown): ByteStream | undefined {
    return isStreamSource(source) ? new ByteStream(source) : undefined;
  }

  private constructor(source: unknown) {
    let body = source;
    if (isResponse(source)) {
      const { headers, url } = source;
      [body, this.status] = [source.body, source.status ?? 200];
      this.name = url.startsWith("http")
        ? url.replace(/\/\/[^/]*@/, "//").split(/[?#]/)[0]
        : "the response";
      const length = headers.get("content-encoding") ? null : headers.get("content-length");
      this.size = length === null ? undefined : Number(length);
      if (source.bodyUsed) throw this.used();
    } else if (isBlob(source)) {
      [body, this.size, this.name] = [source.stream(), source.size, source.name || "the blob"];
    }
    const { path, statusCode, readableEnded, readableEncoding, locked } = (body ??
      {}) as NodeStream;
    if (readableEnded || locked) throw this.used();
    if (typeof path === "string") this.name = path;
    this.status = statusCode ?? this.status;
    this.encoding = readableEncoding ?? "utf8";
    this.feed = body ? feedOf(body as AsyncIterable<unknown>) : undefined;
  }

  *chunks(): Stream<Uint8Array> {
    const { name, size, status } = this;
    if (status < 200 || status > 299) throw failure(`The status of ${name} is ${status}.`);
    if (status === 206) {
      const remedy = "To read that part as a whole table, pass the response's body.";
      throw failure(`The status of ${name} is 206, so it is only a part of a file. ${remedy}`);
    }
    for (const item of this.items()) {
      if (!isPause(item)) this.received += item.length;
      yield item;
    }
    if (this.received < (size ?? 0)) {
      throw failure(`Reading ${name} broke off after ${this.received} of ${size} bytes.`);
    }
  }

  /** Ends the download, unless it is complete. */
  cancel(): void {
    this.feed?.cancel();
  }

  private *items(): Stream<Uint8Array> {
    // The first half of a surrogate pair waits for the second.
    let half = "";
    while (this.feed) {
      const { done, value } = yield* pulled(this.name, this.feed.next());
      if (done) break;
      if (typeof value === "string") {
        const text = half + value;
        half = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : "";
        yield Buffer.from(text.slice(0, text.length - half.length), this.encoding);
        continue;
      }
      const bytes = bytesOf(value);
      if (bytes === undefined) {
        const expected = "bytes or text (for a stream of rows, use createDataFrameAsync)";
        throw invalidArgument(`A chunk of ${this.name}`, expected, value);
      }
      yield bytes;
    }
    if (half) yield Buffer.from(half);
  }

  private used(): FoldframeError {
    const remedy = "A stream gives its bytes once: keep the frame, which can be used many times.";
    return failure(`Something else has read ${this.name}, or is reading it. ${remedy}`);
  }
}

/** A view of the bytes of a buffer, a typed array or a `DataView`. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  if (isAnyArrayBuffer(value)) return new Uint8Array(value);
  if (!ArrayBuffer.isView(value)) return undefined;
  return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
}

export function isStreamSource(value: unknown): value is StreamSource {
  return isResponse(value) || isBlob(value) || isReadable(value);
}

function isReadable(value: unknown): boolean {
  return isAsyncIterable(value) || typeof (value as WebStream | null)?.getReader === "function";
}

function isBlob(value: unknown): value is BlobLike {
  const blob = value as BlobLike | null;
  return typeof blob?.stream === "function" && typeof blob.size === "number";
}

function isResponse(value: unknown): value is ResponseLike {
  return (
    typeof (value as ResponseLike | null)?.bodyUsed === "boolean" && "headers" in Object(value)
  );
}

function failure(detail: string): FoldframeError {
  return new FoldframeError("FAILED_READ_STREAM", detail);
}
