import type { Limit } from "../plan/plan";
import type { Coordinator } from "../threads/coordinator";
import { batchBytes } from "../vector/byte-size";
import { sliceBatch } from "../vector/slice";
import type { Batch } from "../vector/vector";
import { computed, type Fragment } from "./fragment/fragment";
import { streamFragment } from "./fragment/stream-fragment";
import { drain, type Job } from "./job";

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
