import { isPause, TICK, type Stream } from "../../base";
import { batchBytes, concatBatches, postable, type Batch } from "../../data";
import type { Task } from "../../plan";
import type { Coordinator } from "../threads/coordinator";
import { threadsAfterTrial } from "../trial";
import type { Fragment } from "./fragment";
import { isFree, workOf } from "./properties";
import { readFragment } from "./read-fragment";
import { splitFragment } from "./slice-fragment";

interface Read {
  readonly fragment: Fragment;
  /** Who asked for the rows, and is named if they do not fit. */
  readonly operator: string;
}

/** Reads one slice into memory. */
export const readTask: Task<Read, Batch[]> = {
  name: "read",
  *run({ fragment, operator }, context) {
    const memory = context.account(operator);
    const batches: Batch[] = [];
    for (const batch of readFragment(fragment, context)) {
      memory.add(batchBytes(batch));
      if (batch.length > 0) batches.push(batch);
      yield TICK;
    }
    if (batches.length === 0) return [];
    const types = fragment.output.map(({ type }) => type);
    return [postable(concatBatches(batches, types))];
  },
};

/**
 * The rows of `fragment` in order, in bounded memory. Workers read slices a little ahead of the
 * consumer. With `lazily`, this thread reads the first slice, for a consumer that may stop early.
 */
export function* streamFragment(
  fragment: Fragment,
  query: Coordinator,
  operator: string,
  lazily = false,
): Stream<Batch> {
  if (fragment.kind === "table" || fragment.kind === "computed") {
    const batches = fragment.kind === "table" ? [fragment.table] : fragment.batches;
    if (fragment.kind === "table") query.advance(fragment.table.length);
    return yield* batches.filter(({ length }) => length > 0);
  }
  const threads = isFree(fragment) ? 1 : threadsAfterTrial(fragment, query);
  if (threads === 1) return yield* readHere(fragment, query);
  const count = Math.max(threads, Math.ceil(workOf(fragment) / query.settings.tuning.morselRows));
  const slices = splitFragment(fragment, count);
  if (lazily) yield* readHere(slices.next().value!, query);
  for (const item of query.stream(readTask, reads(slices, operator), threads)) {
    if (isPause(item)) yield item;
    else yield* item.output;
  }
}

function* reads(slices: Iterable<Fragment>, operator: string): Generator<Read, void, void> {
  for (const fragment of slices) yield { fragment, operator };
}

function* readHere(fragment: Fragment, query: Coordinator): Stream<Batch> {
  for (const batch of readFragment(fragment, query)) yield batch.length > 0 ? batch : TICK;
}
