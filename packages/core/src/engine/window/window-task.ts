import { drain, TICK, type Job, type Settings, type Stream } from "../../base";
import {
  concatVectors,
  postable,
  rowsWhere,
  takeVector,
  vectorBytes,
  type Batch,
  type DataType,
  type Vector,
} from "../../data";
import { definitionOf, type BoundAggregate, type Bounds, type WindowLayout } from "../../functions";
import { flagsOf, type Task, type TaskContext } from "../../plan";
import { isCopyRefusal } from "../../user-code";
import { bindAggregate, mapSpecFunctions, type CallSpec } from "../aggregate/aggregation";
import { describeGroup } from "../aggregate/describe-group";
import { markChanges } from "./boundaries";
import type { FrameInput } from "./frame-states";
import { distinctFrames, frameBounds, type FrameSpec } from "./frames";
import { growingFrames } from "./growing-frames";
import { separateFrames } from "./separate-frames";
import { slidingFrames } from "./sliding-frames";

export const OPERATOR = "Window";

interface Key {
  readonly column: number;
  readonly type: DataType;
}

export interface WindowCallSpec extends CallSpec {
  readonly kind: "aggregate" | "window";
  readonly frame: FrameSpec;
}

/** A window as plain data, with its operands as positions in a batch. */
export interface WindowSpec {
  readonly partitionBy: readonly (Key & { readonly name: string })[];
  readonly orderBy: readonly Key[];
  readonly calls: readonly WindowCallSpec[];
}

export interface WindowInput {
  readonly spec: WindowSpec;
  /** Each is a piece. */
  readonly batches: readonly Batch[];
  /** Whether the result is posted. */
  readonly parallel: boolean;
}

/** The bounds of every row's frame, the distinct frames, and their pivots. */
const FRAME_BYTES_PER_ROW = 24;

export const windowTask: Task<WindowInput, Batch> = {
  name: "window",
  mapFunctions: (input, replace) => ({ ...input, spec: mapSpecFunctions(input.spec, replace) }),
  start: ({ spec, batches, parallel }, context) =>
    function* (piece) {
      const added = yield* computeWindow(spec, batches[piece], context);
      return parallel ? postable(added) : added;
    },
};

/** One column for each call. `batch` is whole partitions, sorted, and at least one row. */
export function* computeWindow(spec: WindowSpec, batch: Batch, context: TaskContext): Job<Batch> {
  const { length } = batch;
  const { settings } = context;
  const memory = context.account(OPERATOR);
  memory.set(length * FRAME_BYTES_PER_ROW);
  const runs = runsOf(spec, batch);
  yield TICK;
  const columns: Vector[] = [];
  for (const call of spec.calls) {
    const layout = { ...runs, frames: () => frameBounds(call.frame, runs, batch.columns) };
    const args = call.args.map((column) => batch.columns[column]);
    const result =
      call.kind === "window"
        ? definitionOf(call.callee, "window").bind(call.signature, settings).evaluate(args, layout)
        : yield* overFrames(call, args, layout, spec, batch, context);
    memory.add(vectorBytes(result));
    columns.push(result);
    yield TICK;
  }
  return { length, columns };
}

function runsOf(spec: WindowSpec, { length, columns }: Batch): Omit<WindowLayout, "frames"> {
  const changes = new Uint8Array(length + 1);
  changes[0] = changes[length] = 1;
  const cutBy = (keys: readonly Key[]): Int32Array => {
    for (const { column, type } of keys) markChanges(columns[column], type, changes);
    return rowsWhere(changes);
  };
  let peers: Int32Array | undefined;
  return {
    length,
    partitions: cutBy(spec.partitionBy),
    peers: () => (peers ??= cutBy(spec.orderBy)),
  };
}

function* overFrames(
  call: WindowCallSpec,
  args: readonly Vector[],
  layout: WindowLayout,
  { partitionBy }: WindowSpec,
  { columns }: Batch,
  context: TaskContext,
): Job<Vector> {
  const aggregate = boundOnce(call, context.settings);
  const bounds = layout.frames();
  yield TICK;
  const frames = distinctFrames(bounds);
  yield TICK;
  const [working, held] = [context.account(OPERATOR), context.account(OPERATOR)];
  const input: FrameInput = {
    aggregate,
    args,
    passes: call.filter === undefined ? undefined : flagsOf(columns[call.filter]),
    batchRows: context.settings.tuning.batchRows,
    memory: working,
    blame(error, frame) {
      if (partitionBy.length === 0) return error;
      const keys = partitionBy.map(({ column }) => columns[column]);
      const row = frames.frameOf.indexOf(frame);
      return error.inGroup(`partition ${describeGroup(partitionBy, keys, row)}`);
    },
  };
  const growing = call.frame.start.kind === "unbounded";
  const parts: Vector[] = [];
  const collect = (results: Stream<Vector>): Job<void> =>
    drain(results, (part) => (held.add(vectorBytes(part)), parts.push(part)));
  if (!sharesWork(aggregate, frames)) yield* collect(separateFrames(input, frames));
  else {
    aggregate.beforeCopying?.();
    try {
      yield* collect(
        growing && aggregate.running
          ? growingFrames(input, frames)
          : slidingFrames(input, frames, growing),
      );
    } catch (error) {
      if (!isCopyRefusal(error)) throw error;
      const done = parts.reduce((sum, { length }) => sum + length, 0);
      yield* collect(separateFrames(input, frames, done));
    }
  }
  working.set(0);
  held.set(0);
  const byFrame = concatVectors(parts);
  return byFrame.length === layout.length ? byFrame : takeVector(byFrame, frames.frameOf);
}

const bound = new WeakMap<WindowCallSpec, BoundAggregate>();

/** What a user's aggregate finds out about its code then serves every piece. */
function boundOnce(call: WindowCallSpec, settings: Settings): BoundAggregate {
  if (!bound.has(call)) bound.set(call, bindAggregate(call, settings));
  return bound.get(call)!;
}

/** Whether some frames overlap, and the state is one that a merge can reuse. */
function sharesWork({ stateKind }: BoundAggregate, { starts, ends }: Bounds): boolean {
  return stateKind !== "rows" && starts.some((start, i) => i > 0 && start < ends[i - 1]);
}
