import { getHeapStatistics } from "node:v8";
import { FoldframeError } from "./errors/foldframe-error";

/** V8 ends the process when its heap is full, so a query gives up somewhat earlier. */
const HEAP_SHARE = 0.85;

/** The part of the heap's limit that is for new objects, and cannot keep anything. */
const YOUNG_GENERATION_BYTES = 48 * 2 ** 20;

const REMEDY = "Filter or select less first, or group by fewer keys";

export function memoryLimitError(operator: string, limit: number): FoldframeError {
  return new FoldframeError(
    "MEMORY_LIMIT_EXCEEDED",
    `${operator} needs more than the memoryLimit of ${formatBytes(limit)}. ${REMEDY}, or raise ` +
      "the limit with createSession({ memoryLimit }).",
  );
}

/** Throws when this thread's JavaScript heap is nearly full. Call it once a batch, not once a row. */
export function checkHeap(operator: string): void {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  if (used < (limit - YOUNG_GENERATION_BYTES) * HEAP_SHARE + YOUNG_GENERATION_BYTES / 3) return;
  throw new FoldframeError(
    "MEMORY_LIMIT_EXCEEDED",
    `${operator} has nearly filled the JavaScript heap of ${formatBytes(limit)}. ${REMEDY}, or ` +
      "start Node with a larger --max-old-space-size.",
  );
}

function formatBytes(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${["bytes", "KB", "MB", "GB"][power]}`;
}
