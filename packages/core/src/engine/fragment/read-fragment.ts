import {
  numberVector,
  rowsWhere,
  splitBatch,
  takeBatch,
  takeOrNull,
  toInteger,
  wideVector,
  type Batch,
  type Vector,
} from "../../data";
import { compileExpression, flagsOf, type Range, type TaskContext } from "../../plan";
import { deepCopy } from "../../user-code";
import { exploder } from "../explode/explode-batch";
import { prober } from "../join/probe";
import type { Expand, Fragment } from "./fragment";

/**
 * The rows of `fragment`, in order, computed on this thread as they are asked for. A batch may be
 * empty: that keeps each step short, even behind a filter that lets nothing through.
 */
export function* readFragment(
  fragment: Fragment,
  context: TaskContext,
  batchRows = context.settings.tuning.batchRows,
): Generator<Batch, void> {
  const { settings } = context;
  switch (fragment.kind) {
    case "table":
    case "range": {
      const batches =
        fragment.kind === "table"
          ? splitBatch(fragment.table, batchRows)
          : rangeBatches(fragment, batchRows);
      for (const batch of batches) {
        context.advance(batch.length);
        yield batch;
      }
      return;
    }
    case "computed":
      for (const batch of fragment.batches) yield* splitBatch(batch, batchRows);
      return;
    case "file": {
      const { source, columns, slice } = fragment;
      const format = context.runtime.formats.find(({ name }) => name === source.format)!;
      yield* format.scan(source, columns, slice, context);
      return;
    }
    case "union":
      for (const input of fragment.inputs) yield* readFragment(input, context, batchRows);
      return;
    case "filter": {
      const test = compileExpression(fragment.condition, fragment.input.output, settings);
      for (const batch of readFragment(fragment.input, context)) {
        const rows = rowsWhere(flagsOf(test(batch)));
        yield rows.length === batch.length ? batch : takeBatch(batch, rows);
      }
      return;
    }
    case "project": {
      const { input, expressions } = fragment;
      const evaluators = expressions.map((e) => compileExpression(e, input.output, settings));
      for (const batch of readFragment(input, context, batchRows)) {
        yield { length: batch.length, columns: evaluators.map((evaluate) => evaluate(batch)) };
      }
      return;
    }
    case "explode":
    case "probe": {
      const step =
        fragment.kind === "probe" ? prober(fragment, settings) : exploder(fragment, settings);
      for (const batch of readFragment(fragment.input, context)) yield* step(batch);
      return;
    }
    case "expand":
      for (const batch of readFragment(fragment.input, context)) yield* expand(batch, fragment);
      return;
  }
}

function* rangeBatches({ start, step, count, output }: Range, rows: number): Iterable<Batch> {
  for (let done = 0; done < count; done += rows) {
    const length = Math.min(rows, count - done);
    const first = start + BigInt(done) * step;
    yield { length, columns: output.map(() => progression(first, step, length)) };
  }
}

function progression(first: bigint, step: bigint, length: number): Vector {
  const span = step * BigInt(length);
  if ([first, span, first + span].some((value) => typeof toInteger(value) === "bigint")) {
    return wideVector(BigInt64Array.from({ length }, (_, i) => first + BigInt(i) * step));
  }
  const values = new Float64Array(length);
  const [base, stride] = [Number(first), Number(step)];
  for (let i = 0; i < length; i++) values[i] = base + i * stride;
  return numberVector(values);
}

function* expand({ length, columns }: Batch, { keyCount, sets }: Expand): Iterable<Batch> {
  const nowhere = new Int32Array(length).fill(-1);
  const nulls = columns.slice(0, keyCount).map((key) => takeOrNull(key, nowhere));
  for (const [position, set] of sets.entries()) {
    const keys = nulls.map((absent, i) => (set.includes(i) ? columns[i] : absent));
    const tag = numberVector(new Int32Array(length).fill(position));
    yield { length, columns: [...keys, tag, ...columns.slice(keyCount).map(unshared)] };
  }
}

/** A boxed column may hold live states, and each set's merges may change the ones they get. */
function unshared(vector: Vector): Vector {
  return vector.kind === "boxed" ? { ...vector, values: deepCopy(vector.values) } : vector;
}
