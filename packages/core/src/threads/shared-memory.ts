import { noteSharedBytes } from "../vector/allocate";
import { isRecord } from "../values/from-js";

/** These hold no shared memory, and may be large or cyclic. */
const USERS_DATA: readonly unknown[] = ["text", "boxed", "literal", "packed"];

/** Tells this thread's garbage collector about the typed arrays in a message that it received. */
export function noteSharedMemory(message: unknown): void {
  if (ArrayBuffer.isView(message)) noteSharedBytes(message.byteLength);
  else if (Array.isArray(message)) message.forEach(noteSharedMemory);
  else if (isRecord(message) && !USERS_DATA.includes(message.kind)) {
    Object.values(message).forEach(noteSharedMemory);
  }
}
