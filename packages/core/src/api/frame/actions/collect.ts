import { reporting, runReported, type AsyncOptions, type Watcher } from "../../session/reporting";
import {
  drain,
  drive,
  FoldframeError,
  isPause,
  runBlocking,
  type Job,
  type Stream,
} from "../../../base";
import { batchBytes, sliceBatch, splitBatch, type Batch } from "../../../data";
import { memoryHolder } from "../../session/query-runner";
import { bindRow } from "../dataset/row-binding";
import { attributesOf, type FrameState } from "../frame-state";
import { requireInteger } from "../invalid-argument";
import { selectTerms } from "../verbs/columns";
import { countRows, groupByTerms } from "../verbs/group";
import { slice } from "../verbs/rows";
import { decodedMaker, objectMaker, type RowMaker } from "./row-maker";

/** About what V8 takes for an object and its place in an array, apart from its fields. */
const ROW_BYTES = 32;

export function collect(frame: FrameState): unknown[] {
  return runBlocking(collecting(frame));
}

export function collectAsync(frame: FrameState, options: AsyncOptions): Promise<unknown[]> {
  return runReported(options, (watch) => collecting(frame, watch));
}

export async function* streamRows(
  frame: FrameState,
  options: AsyncOptions,
): AsyncGenerator<unknown, void, void> {
  const { watch, driving, finish } = reporting(options);
  const { batches, make } = reading(frame, watch);
  for await (const batch of drive(batches, driving)) {
    const rows: unknown[] = [];
    make(batch, rows);
    for (const row of rows) {
      // The driver reports the abort; no more rows come out before it does.
      if (driving.signal?.aborted) break;
      yield row;
    }
  }
  finish();
}

export function* iterateRows(frame: FrameState): Generator<unknown, void, void> {
  const { batches, make } = reading(frame);
  for (const item of batches) {
    const rows: unknown[] = [];
    if (isPause(item)) item.block();
    else make(item, rows);
    yield* rows;
  }
}

export function take(frame: FrameState, rows: number): unknown[] {
  return collect(slice(frame, "limit", rows));
}

/** Holds no more batches than the last `count` rows lie in, and makes objects of those rows alone. */
export function tail(frame: FrameState, count: number): unknown[] {
  const { batches, make } = reading(frame);
  const kept: Batch[] = [];
  let surplus = -requireInteger(count, "The number of rows", 0);
  runBlocking(
    drain(batches, (batch) => {
      kept.push(batch);
      for (surplus += batch.length; kept.length > 0 && surplus >= kept[0].length;)
        surplus -= kept.shift()!.length;
    }),
  );
  const rows: unknown[] = [];
  kept.forEach((batch, i) =>
    make(sliceBatch(batch, i === 0 ? Math.max(0, surplus) : 0, batch.length), rows),
  );
  return rows;
}

export function first(frame: FrameState): unknown {
  const rows = take(frame, 1);
  if (rows.length > 0) return rows[0];
  throw new FoldframeError("EMPTY_FRAME", "The frame has no first row. Use take(1) or isEmpty().");
}

export function count(frame: FrameState): number {
  const [{ runner }, { plan }] = [frame.context, frame.relation];
  runBlocking(runner.fillCache(plan));
  const counted = (): unknown[] => collect(countRows(groupByTerms(frame, [])));
  return runner.cachedRows(plan) ?? (counted()[0] as { count: number }).count;
}

function* collecting(frame: FrameState, watch?: Watcher): Job<unknown[]> {
  const { batches, make } = reading(frame, watch);
  const hold = memoryHolder("collect()", frame.context.settings);
  const rows: unknown[] = [];
  yield* drain(batches, (batch) => {
    hold(batchBytes(batch) + batch.length * (ROW_BYTES + 8 * batch.columns.length));
    make(batch, rows);
  });
  return rows;
}

function reading(frame: FrameState, watch?: Watcher): { batches: Stream<Batch>; make: RowMaker } {
  const { encoder } = frame;
  if (encoder === undefined) {
    return { batches: smallBatches(frame, watch), make: objectMaker(attributesOf(frame)) };
  }
  const fields = selectTerms(frame, bindRow(frame, encoder).args);
  return {
    batches: smallBatches(fields, watch),
    make: decodedMaker(attributesOf(fields), encoder),
  };
}

/** Making the rows of one batch must neither hold the event loop nor jump past the limit. */
function* smallBatches({ context, relation }: FrameState, watch?: Watcher): Stream<Batch> {
  for (const item of context.runner.stream(relation.plan, watch)) {
    if (isPause(item)) yield item;
    else yield* splitBatch(item, context.settings.tuning.batchRows);
  }
}
