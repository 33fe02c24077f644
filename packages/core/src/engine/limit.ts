import { drain, type Job } from "../base";
import { batchBytes, sliceBatch, type Batch } from "../data";
import type { Limit } from "../plan";
import { computed, type Fragment } from "./fragment/fragment";
import { streamFragment } from "./fragment/stream-fragment";
import type { Coordinator } from "./threads/coordinator";

/** Reads `input` no further than the last row wanted. */
export function* runLimit(
  plan: Pick<Limit, "offset" | "limit" | "output">,
  input: Fragment,
  query: Coordinator,
): Job<Fragment> {
  const { offset, limit, output } = plan;
  const memory = query.account("Limit");
  const batches: Batch[] = [];
  let seen = 0;
  if (limit === 0) return computed(batches, output);
  yield* drain(streamFragment(input, query, memory.operator, true), (batch) => {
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
  return computed(batches, output);
}
