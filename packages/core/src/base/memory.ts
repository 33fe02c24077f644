import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { FoldframeError } from "./errors/foldframe-error";
import { oldGenerationBytes } from "./machine";

/** V8 ends the process when its heap is full, so a query gives up somewhat earlier. */
const HEAP_SHARE = 0.85;
/** After a collection. It is lower, so that the next one is some way off. */
const LIVE_SHARE = 0.75;

let room: number | undefined;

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
  room ??= oldGenerationBytes(limit);
  if (used < room * HEAP_SHARE) return;
  // Much of that may be garbage, such as what a query that failed here has left.
  collectGarbage();
  if (getHeapStatistics().used_heap_size < room * LIVE_SHARE) return;
  const error = new FoldframeError(
    "MEMORY_LIMIT_EXCEEDED",
    `${operator} has nearly filled the JavaScript heap of ${formatBytes(room)}. ${REMEDY}, or ` +
      "start Node with a larger --max-old-space-size.",
  );
  // Until its stack has become text, an error keeps the objects of those calls alive, and so the rows.
  void error.stack;
  throw error;
}

let collector: (() => unknown) | undefined;

/** Node has no call for this. The flag shows `gc` only to contexts that are made while it is set. */
function collectGarbage(): void {
  try {
    collector ??= globalThis.gc;
    if (collector === undefined) {
      setFlagsFromString("--expose-gc");
      collector = runInNewContext("gc") as () => void;
      setFlagsFromString("--no-expose-gc");
    }
    collector();
  } catch {
    // In another runtime, garbage counts as alive.
  }
}

function formatBytes(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${["bytes", "KB", "MB", "GB"][power]}`;
}
