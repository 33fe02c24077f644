import { noteSharedBytes } from "../vector/allocate";
import { isRecord } from "../values/from-js";

/** Tells this thread's garbage collector about the typed arrays in a message that it received. */
export function noteSharedMemory(message: unknown): void {
  if (ArrayBuffer.isView(message)) noteSharedBytes(message.byteLength);
  else if (Array.isArray(message)) message.forEach(noteSharedMemory);
  else if (isRecord(message) && message.kind !== "text" && message.kind !== "boxed") {
    Object.values(message).forEach(noteSharedMemory);
  }
}
