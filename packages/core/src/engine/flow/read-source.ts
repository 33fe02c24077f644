import {
  numberVector,
  splitBatch,
  toInteger,
  wideVector,
  type Batch,
  type Scratch,
  type Vector,
} from "../../data";
import type { Bounds, FileSource, Format, Range, Reading, Slice, TaskContext } from "../../plan";
import type { PlainSource } from "../physical/physical-plan";
import { sourceWork } from "./properties";

/** The rows of one slice of a source, in batches of at most `batchRows`. */
export function* readSource(
  source: PlainSource,
  slice: Slice,
  reading: Reading,
  context: TaskContext,
  scratch: Scratch,
): Generator<Batch, void> {
  if (source.kind === "file") {
    const format = formatOf(source.source, context);
    yield* format.scan(source.source, source.columns, slice, context, reading);
    return;
  }
  const { batchRows = context.settings.tuning.batchRows } = reading;
  const work = sourceWork(source);
  const [start, end] = [Math.round(slice.from * work), Math.round(slice.to * work)];
  const isInput = source.kind === "range" || source.table !== undefined;
  const batches =
    source.kind === "range"
      ? rangeRows(source, start, end, batchRows, scratch)
      : heldRows(source.batches, start, end, batchRows);
  for (const batch of batches) {
    if (isInput) context.advance(batch.length);
    yield batch;
  }
}

export function formatOf(
  { format }: Pick<FileSource, "format">,
  { runtime }: Pick<TaskContext, "runtime">,
): Format {
  const found = runtime.formats.find(({ name }) => name === format);
  if (found === undefined) throw new TypeError(`No format is named ${format}.`);
  return found;
}

export function fileBounds(
  source: FileSource,
  column: number,
  context: Pick<TaskContext, "runtime" | "settings">,
): Bounds | undefined {
  return formatOf(source, context).bounds?.(source, column, context.settings);
}

function* heldRows(
  batches: readonly Batch[],
  start: number,
  end: number,
  rows: number,
): Iterable<Batch> {
  let offset = 0;
  for (const batch of batches) {
    const [from, to] = [Math.max(0, start - offset), Math.min(batch.length, end - offset)];
    if (from < to) yield* splitBatch(batch, rows, from, to);
    offset += batch.length;
  }
}

function* rangeRows(
  range: Range,
  start: number,
  end: number,
  rows: number,
  scratch: Scratch,
): Iterable<Batch> {
  for (let at = start; at < end; at += rows) {
    const length = Math.min(rows, end - at);
    const first = range.start + BigInt(at) * range.step;
    yield {
      length,
      columns: range.output.map(() => progression(first, range.step, length, scratch)),
    };
  }
}

function progression(first: bigint, step: bigint, length: number, scratch: Scratch): Vector {
  const span = step * BigInt(length);
  if ([first, span, first + span].some((value) => typeof toInteger(value) === "bigint")) {
    return wideVector(BigInt64Array.from({ length }, (_, i) => first + BigInt(i) * step));
  }
  const values = scratch.array(Float64Array, length);
  const [base, stride] = [Number(first), Number(step)];
  for (let i = 0; i < length; i++) values[i] = base + i * stride;
  return numberVector(values);
}
