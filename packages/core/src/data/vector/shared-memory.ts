import { isSharedArrayBuffer } from "node:util/types";
import { threadId } from "node:worker_threads";

/** Ends each buffer made here, before its id. It tells them from a user's own shared buffers. */
const STAMP = Math.PI * 2 ** -960;
const STAMP_BYTES = 16;
const BALLAST_BYTES = 64 * 1024 * 1024;

let issued = 0;
let noted = 0;
let nextBallast = BALLAST_BYTES;
let ballast: ArrayBuffer | undefined;

/** A number that no other call gives, on any thread. */
export function uniqueId(): number {
  return (threadId % 2 ** 13) * 2 ** 40 + ++issued;
}

/** Zeroed shared memory of at least `bytes`. */
export function sharedBuffer(bytes: number): SharedArrayBuffer {
  noteSharedBytes(bytes);
  const buffer = new SharedArrayBuffer(Math.ceil(bytes / 8) * 8 + STAMP_BYTES);
  new Float64Array(buffer, buffer.byteLength - STAMP_BYTES).set([STAMP, uniqueId()]);
  return buffer;
}

/**
 * Equal for buffers over the same shared memory, and `undefined` for memory that is not shared. A
 * posted buffer arrives as a new object, so only its content can link it to the one that was sent.
 */
export function sharedIdentity(buffer: ArrayBufferLike): number | object | undefined {
  if (!isSharedArrayBuffer(buffer)) return undefined;
  if (buffer.byteLength < STAMP_BYTES || buffer.byteLength % 8 !== 0) return buffer;
  const end = new Float64Array(buffer, buffer.byteLength - STAMP_BYTES, 2);
  return end[0] === STAMP ? end[1] : buffer;
}

/**
 * V8 does not count shared memory when it decides to collect garbage, and such memory is freed only
 * once every thread that saw it has collected. So a thread that makes or receives some also
 * allocates ordinary memory of that size. V8 counts that, and untouched pages cost no RAM.
 */
export function noteSharedBytes(bytes: number): void {
  noted += bytes;
  if (noted < nextBallast) return;
  ballast = new ArrayBuffer(BALLAST_BYTES);
  nextBallast = noted + 2 * ballast.byteLength;
}

/** All that this thread has noted. A message carries the growth, for its receiver to note. */
export function sharedBytesNoted(): number {
  return noted;
}
