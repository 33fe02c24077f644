// A thread must tell its garbage collector about the shared memory that it receives.
import { isRecord } from "../values/from-js";

/** These hold no shared memory, and may be large or cyclic. */
const USERS_DATA: readonly unknown[] = ["text", "boxed", "literal", "packed"];

/** The size of the typed arrays in `message`. */
export function arrayBytes(message: unknown): number {
  return sumOverArrays(message, (array) => array.byteLength);
}

/**
 * The size of the buffers behind those arrays that are not in `seen`, to which it adds them.
 * Counting a table again for each query would make each one end in a full collection.
 */
export function unseenBytes(message: unknown, seen: WeakSet<ArrayBufferLike>): number {
  return sumOverArrays(message, ({ buffer }) =>
    seen.has(buffer) ? 0 : (seen.add(buffer), buffer.byteLength),
  );
}

function sumOverArrays(node: unknown, measure: (array: ArrayBufferView) => number): number {
  if (ArrayBuffer.isView(node)) return measure(node);
  const holdsMore = Array.isArray(node) || (isRecord(node) && !USERS_DATA.includes(node.kind));
  if (!holdsMore) return 0;
  return Object.values(node).reduce<number>((sum, part) => sum + sumOverArrays(part, measure), 0);
}
