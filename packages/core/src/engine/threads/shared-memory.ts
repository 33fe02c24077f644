// Each time a shared buffer is posted it arrives as a new object, which nothing links to the last.
// A thread still has to know which memory is new to it: its garbage collector must be told of that,
// and views of one buffer are joined without a copy only if they name the same object.
import { isSharedArrayBuffer, isTypedArray } from "node:util/types";
import { isRecord, viewIn, type TypedArray } from "../../data";

/** These hold no shared memory, and may be large or cyclic. */
const USERS_DATA: readonly unknown[] = ["text", "boxed", "literal", "packed"];

/** The distinct shared buffers behind the typed arrays in `message`. */
export function sharedBuffersIn(message: object): SharedArrayBuffer[] {
  const buffers = new Set<SharedArrayBuffer>();
  forEachArray(message, ({ buffer }) => isSharedArrayBuffer(buffer) && buffers.add(buffer));
  return [...buffers];
}

/**
 * The size of those `buffers` that are not in `seen`, to which it adds them. Counting a table again
 * for each query would make each one end in a full collection.
 */
export function unseenBytes(
  buffers: readonly SharedArrayBuffer[],
  seen: WeakSet<SharedArrayBuffer>,
): number {
  const unseen = buffers.filter((buffer) => !seen.has(buffer));
  for (const buffer of unseen) seen.add(buffer);
  return unseen.reduce((sum, { byteLength }) => sum + byteLength, 0);
}

/**
 * Changes `reply` so that its views of the buffers that were `sent` name those objects again.
 * `echoed` is that list as it came back, in the same message. Returns the size of the other views.
 */
export function reclaimBuffers(
  reply: object,
  echoed: readonly SharedArrayBuffer[],
  sent: readonly SharedArrayBuffer[],
): number {
  const originals = new Map<unknown, SharedArrayBuffer>();
  sent.forEach((buffer, i) => originals.set(echoed[i], buffer).set(buffer, buffer));
  let newBytes = 0;
  forEachArray(reply, (array, holder, key) => {
    const original = originals.get(array.buffer);
    if (original === undefined) newBytes += array.byteLength;
    else holder[key] = viewIn(original, array);
  });
  return newBytes;
}

type Holder = Record<string, unknown>;

function forEachArray(
  node: unknown,
  visit: (array: TypedArray, holder: Holder, key: string) => unknown,
): void {
  if (!Array.isArray(node) && (!isRecord(node) || USERS_DATA.includes(node.kind))) return;
  const holder = node as Holder;
  for (const key of Object.keys(holder)) {
    const part = holder[key];
    if (isTypedArray(part)) visit(part as TypedArray, holder, key);
    else if (typeof part === "object") forEachArray(part, visit);
  }
}
