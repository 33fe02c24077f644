import { type Field, StringType, type Batch } from "@foldframe/core/data";
import type { FileSource, Slice, TaskContext } from "@foldframe/core/plan";
import { sharesOf, TextScan, type Fault, type RecordRun } from "@foldframe/io";
import { PLAIN_STYLE, type CsvDetails, type CsvFile } from "../details";
import { FastScanner } from "../fast/fast-scanner";
import { BYTES_PER_WORK, windowBytes } from "../limits";
import type { RecordCursor } from "../records/record-cursor";
import { faultOf, openRecords, roleOf } from "../records/rows";
import { RowWriter } from "./row-writer";

interface Range {
  readonly file: CsvFile;
  readonly from: number;
  readonly to: number;
}

const UNREAD: Field = { name: "", dataType: StringType, nullable: true };

export function* scanCsv(
  source: FileSource<CsvDetails>,
  columns: readonly number[],
  slice: Slice,
  context: TaskContext,
): Generator<Batch, void, void> {
  const { schema, details } = source;
  const ranges = [...rangesOf(details.files, slice)];
  if (ranges.length === 0 || details.styles.length === 0) return;
  const scan = new TextScan(source, columns, context, BYTES_PER_WORK);
  const stored = [...schema.keys()].filter(
    (i) => i < details.storedColumns && i !== details.corruptColumn,
  );
  const size = windowBytes(context.settings);
  const isWorthKernels = source.work * BYTES_PER_WORK >= size || ranges[0].file.packing;
  // Files whose columns are in the same order share a writer.
  const prepared = new Map<string, { writer: RowWriter; fast: FastScanner | undefined }>();
  const prepare = (order: readonly number[]) => {
    const fields = order.map((i) => schema[stored[i]] ?? UNREAD);
    const styles = order.map((i) => details.styles[i] ?? PLAIN_STYLE);
    const buffers = order.map((i) => scan.byField[stored[i]]);
    const writer = new RowWriter(fields, buffers, { ...details, styles }, context.settings);
    return {
      writer,
      fast: isWorthKernels ? FastScanner.create(writer.fastColumns(), details) : undefined,
    };
  };

  yield* scan.batches(ranges, ({ file, from, to }): RecordRun => {
    const key = file.columns.join();
    if (!prepared.has(key)) prepared.set(key, prepare(file.columns));
    const { writer, fast } = prepared.get(key)!;
    const cursor = openRecords(file, details, from, to, size);
    const { window } = cursor;
    return {
      file,
      bytes: Math.max(0, Math.min(to, file.size) - from),
      offset: () => cursor.offset,
      seek: () => cursor.offset < to && !(window.atEnd && cursor.at === window.end),
      readMany: (row, rows) => fast?.run(cursor, file.index, row, rows) ?? row,
      readOne: (row) => readOne(cursor, writer, row, file.columns.length, details),
      recordText: () => cursor.recordText(),
      close: () => cursor.close(),
    };
  });
}

/** The stretch between two proven places goes to the slice that holds its first byte. */
function* rangesOf(files: readonly CsvFile[], slice: Slice): Generator<Range, void, void> {
  for (const { file, start, end } of sharesOf(files, slice)) {
    // The first place stands for the start of the file: in decoded text it may be past its size.
    const reaching = (byte: number): number =>
      file.places.find((place, i) => (i === 0 ? 0 : Math.min(place, file.size - 1)) >= byte) ??
      Infinity;
    const [from, to] = [reaching(start), reaching(end)];
    if (from < to) yield { file, from, to };
  }
}

function readOne(
  cursor: RecordCursor,
  writer: RowWriter,
  row: number,
  width: number,
  { options }: CsvDetails,
): Fault | "good" | "no-row" {
  if (!cursor.next()) return "no-row";
  const role = roleOf(cursor, width);
  if (role === "nothing" || (role === "empty" && options.skipEmptyRows)) return "no-row";
  let fault = faultOf(cursor, width);
  for (let column = 0; column < Math.min(width, cursor.count); column++) {
    const cell = cursor.cellAt(column);
    if (writer.write(column, cell, row) || fault !== undefined) continue;
    const reason = writer.describeMisfit(column, cell);
    fault = { kind: "mismatch", reason, offset: cursor.recordOffset };
  }
  return fault ?? "good";
}
