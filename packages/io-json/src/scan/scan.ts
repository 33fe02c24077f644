import type { Batch } from "@foldframe/core/data";
import type { FileSource, Slice, TaskContext } from "@foldframe/core/plan";
import { TextScan } from "@foldframe/io";
import { FastScanner } from "../fast/fast-scanner";
import { BYTES_PER_WORK, windowBytes } from "../limits";
import type { JsonDetails } from "../open";
import { RecordCursor } from "../records/record-cursor";
import { Converters, Fit } from "./converter";
import { rangesOf } from "./ranges";

export function* scanJson(
  source: FileSource<JsonDetails>,
  columns: readonly number[],
  slice: Slice,
  context: TaskContext,
): Generator<Batch, void, void> {
  const ranges = [...rangesOf(source.details, slice)];
  if (ranges.length === 0) return;
  const { options } = source.details;
  const scan = new TextScan(source, columns, context, BYTES_PER_WORK);
  const converters = new Converters(options, context.settings);
  const stored = source.schema.slice(0, source.details.storedColumns);
  const record = converters.record(stored, scan.byField);
  const size = windowBytes(context.settings);

  const isWorthKernels = source.work * BYTES_PER_WORK >= size || ranges[0].file.packing;
  const fast = isWorthKernels
    ? FastScanner.create(converters.record(stored, []), record, options.dialect)
    : undefined;

  yield* scan.batches(ranges, ({ file, cells, from, to, bytes }) => {
    const cursor = new RecordCursor(file, options, from, to, size);
    return {
      file,
      bytes,
      offset: () => cursor.text.offset,
      seek: () => cursor.seek(),
      readMany: (row, rows) => fast?.run(cursor, cells, row, rows) ?? row,
      readOne(row) {
        const fault = cursor.read();
        if (fault !== undefined) return fault;
        if (record.convert(cursor.text.parser.tape, 0, row) === Fit.WHOLLY) return "good";
        return { kind: "mismatch", reason: converters.misfit, offset: cursor.recordOffset };
      },
      recordText: () => cursor.recordText(),
      close: () => cursor.close(),
    };
  });
}
