import { drain, type Job } from "../base";
import { batchBytes, sliceBatch, type Batch } from "../data";
import type { Limit } from "../plan";
import type { Flow } from "./flow/flow";
import { streamFlow } from "./flow/stream-flow";
import type { Coordinator } from "./threads/coordinator";

/** Reads `input` no further than the last row wanted. */
export function* runLimit(
  { offset, limit }: Pick<Limit, "offset" | "limit">,
  input: Flow,
  query: Coordinator,
): Job<Batch[]> {
  const memory = query.account("Limit");
  const batches: Batch[] = [];
  let seen = 0;
  if (limit === 0) return batches;
  yield* drain(streamFlow(input, query, memory.operator, "early"), (batch) => {
    const [start, end] = [
      Math.max(0, offset - seen),
      Math.min(batch.length, offset + limit - seen),
    ];
    if (start < end) {
      batches.push(sliceBatch(batch, start, end));
      memory.add(batchBytes(batches[batches.length - 1]));
    }
    seen += batch.length;
    return seen < offset + limit;
  });
  return batches;
}
