import { isSharedArrayBuffer } from "node:util/types";
import { sharedBuffer } from "./shared-memory";

export type TypedArray = Uint8Array | Int32Array | Float64Array | BigInt64Array;

export interface ArrayClass<T extends TypedArray> {
  new (source: ArrayBufferLike, byteOffset?: number, length?: number): T;
  new (length: number): T;
  readonly BYTES_PER_ELEMENT: number;
}

/** Below this, copying an array into a message is cheaper than sharing it. */
const SHARE_FROM_BYTES = 128 * 1024;

/** A zeroed array. A large one is in shared memory, so that posting it to a worker is free. */
export function allocate<T extends TypedArray>(Class: ArrayClass<T>, length: number): T {
  const bytes = length * Class.BYTES_PER_ELEMENT;
  if (bytes < SHARE_FROM_BYTES) return new Class(length);
  return new Class(sharedBuffer(bytes), 0, length);
}

/** A zeroed array of the same class as `like`. */
export function allocateLike<T extends TypedArray>(like: T, length: number): T {
  return allocate(classOf(like), length);
}

/** `array` if it holds `length` elements, else a larger copy. For memory private to a thread. */
export function withCapacity<T extends TypedArray>(array: T, length: number): T {
  if (length <= array.length) return array;
  const larger = new (classOf(array))(Math.max(length, array.length * 2));
  larger.set(array as never);
  return larger;
}

/**
 * `withCapacity` for memory that is read before it is written. A fresh page that is read first is
 * faulted in twice, and the second time interrupts every other thread, so this writes it at once.
 */
export function withZeros<T extends Exclude<TypedArray, BigInt64Array>>(
  array: T,
  length: number,
): T {
  const larger = withCapacity(array, length);
  if (larger !== array) larger.fill(0, array.length);
  return larger;
}

/** The first `length` elements of `array`, in memory from `allocate`. */
export function copyOf<T extends TypedArray>(array: T, length = array.length): T {
  const copy = allocateLike(array, length);
  copy.set(array.subarray(0, length) as never);
  return copy;
}

/** Below this, a message copies an array for less than a shared one costs to make. */
const POSTED_BYTES = 8 * 1024;

/** `array`, or a copy in shared memory if that spares a copy each time that it is posted. */
export function sharedCopy<T extends TypedArray>(array: T): T {
  if (array.buffer.byteLength < POSTED_BYTES || isSharedArrayBuffer(array.buffer)) return array;
  const copy = new (classOf(array))(sharedBuffer(array.byteLength), 0, array.length);
  copy.set(array as never);
  return copy;
}

/** A view of `length` elements that starts in `buffer` where `like` starts in its own. */
export function viewIn<T extends TypedArray>(
  buffer: ArrayBufferLike,
  like: T,
  length = like.length,
): T {
  return new (classOf(like))(buffer, like.byteOffset, length);
}

/** Bytes from a file may be a `Buffer`, whose constructor is deprecated. */
export function classOf<T extends TypedArray>(array: T): ArrayClass<T> {
  return (Buffer.isBuffer(array) ? Uint8Array : array.constructor) as ArrayClass<T>;
}
