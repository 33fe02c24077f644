import {
  columnBuffer,
  innerTypes,
  StructBuffer,
  type Batch,
  type ColumnBuffer,
  type DataType,
  type FileSource,
  type Slice,
  type StringBuffer,
  type StructVector,
  type TaskContext,
} from "@foldframe/core";
import { FastScanner } from "../fast/fast-scanner";
import { BYTES_PER_WORK, windowBytes } from "../limits";
import type { JsonDetails } from "../open";
import {
  describeOutcome,
  malformedRecord,
  type Fault,
  type FirstBadRecord,
} from "../records/bad-record";
import { RecordCursor } from "../records/record-cursor";
import { Converters, Fit, type Converter } from "./converter";
import { rangesOf, type Range } from "./ranges";

// A batch of wide or long records has fewer rows.
const BATCH_CELLS = 2 ** 21;
const BATCH_BYTES = 2 ** 23;

export function* scanJson(
  source: FileSource<JsonDetails>,
  columns: readonly number[],
  slice: Slice,
  context: TaskContext,
): Generator<Batch, void, void> {
  const ranges = [...rangesOf(source.details, slice)];
  if (ranges.length === 0) return;
  const scan = new Scan(source, columns, context);
  try {
    for (const range of ranges) yield* scan.read(range);
    if (scan.rows > 0) yield scan.takeBatch();
  } finally {
    scan.reportBadRecords();
  }
}

/** Fills batches from one range after another. */
class Scan {
  rows = 0;
  private bytesInBatch = 0;
  private readonly batchRows: number;
  private readonly wanted: readonly number[];
  private readonly buffers: StructBuffer;
  private readonly corrupt: StringBuffer | undefined;
  private readonly converters: Converters;
  private readonly record: Converter;
  /** By `JsonFile.multiLine`. */
  private readonly scanners = new Map<boolean, FastScanner | undefined>();
  private badCount = 0;
  private firstBad: FirstBadRecord | undefined;

  constructor(
    private readonly source: FileSource<JsonDetails>,
    private readonly columns: readonly number[],
    private readonly context: TaskContext,
  ) {
    const { schema, details } = source;
    this.wanted = [...new Set(columns)];
    const byField: (ColumnBuffer | undefined)[] = [];
    this.buffers = new StructBuffer(
      this.wanted.map((i) => (byField[i] = columnBuffer(schema[i].dataType))),
    );
    this.corrupt = byField[details.corruptColumn] as StringBuffer | undefined;
    this.converters = new Converters(details.options, context.settings);
    this.record = this.converters.record(schema, byField);
    const width = this.wanted.reduce((sum, i) => sum + countParts(schema[i].dataType), 1);
    this.batchRows = Math.min(context.settings.tuning.batchRows, Math.ceil(BATCH_CELLS / width));
    this.buffers.reserve(this.batchRows);
  }

  *read({ file, from, to, bytes }: Range): Generator<Batch, void, void> {
    const { context, batchRows } = this;
    const cursor = new RecordCursor(
      file,
      this.source.details.options,
      from,
      to,
      windowBytes(context.settings),
    );
    let [counted, unreported] = [from.offset, bytes];
    try {
      const fast = this.scannerFor(file.multiLine);
      while (cursor.seek()) {
        const rows = fast?.run(cursor, this.rows, batchRows) ?? this.rows;
        if (rows < batchRows) this.buffers.clear(rows);
        if (rows > this.rows) this.rows = rows;
        else this.readOne(cursor);

        const passed = cursor.text.offset - counted;
        if (this.rows < batchRows && this.bytesInBatch + passed < BATCH_BYTES) continue;
        context.advance(Math.min(passed, unreported) / BYTES_PER_WORK);
        unreported = Math.max(0, unreported - passed);
        counted += passed;
        if (this.rows > 0) yield this.takeBatch();
      }
      this.bytesInBatch += cursor.text.offset - counted;
      context.advance(unreported / BYTES_PER_WORK);
    } finally {
      cursor.close();
    }
  }

  takeBatch(): Batch {
    const { length, children } = this.buffers.take(this.rows) as StructVector;
    this.rows = this.bytesInBatch = 0;
    const positions = new Map(this.wanted.map((column, i) => [column, i]));
    return { length, columns: this.columns.map((column) => children[positions.get(column)!]) };
  }

  reportBadRecords(): void {
    if (this.badCount === 0) return;
    this.context.reportBadRecords({ format: "json", count: this.badCount, first: this.firstBad });
  }

  private scannerFor(multiLine: boolean): FastScanner | undefined {
    const { details, work } = this.source;
    if (work * BYTES_PER_WORK < windowBytes(this.context.settings)) return undefined;
    if (!this.scanners.has(multiLine)) {
      const { sample, options } = details;
      this.scanners.set(
        multiLine,
        FastScanner.create(this.record, sample, multiLine, options.dialect),
      );
    }
    return this.scanners.get(multiLine);
  }

  /** The general path. */
  private readOne(cursor: RecordCursor): void {
    let fault = cursor.read();
    if (
      fault === undefined &&
      this.record.convert(cursor.text.parser.tape, 0, this.rows) !== Fit.WHOLLY
    ) {
      fault = { kind: "mismatch", reason: this.converters.misfit, offset: cursor.recordOffset };
    }
    if (fault === undefined || this.keepsBadRecord(cursor, fault)) this.rows++;
    else this.buffers.clear(this.rows);
  }

  private keepsBadRecord(cursor: RecordCursor, fault: Fault): boolean {
    const { options, corruptColumn } = this.source.details;
    const { file } = cursor;
    if (options.mode === "FAILFAST") throw malformedRecord(file, fault);
    this.badCount++;
    this.firstBad ??= { file, fault, outcome: describeOutcome(options, corruptColumn >= 0) };
    if (options.mode === "DROPMALFORMED") return false;
    this.corrupt?.set(this.rows, this.corrupt.interner.codeOfText(cursor.recordText(), true));
    return true;
  }
}

function countParts(type: DataType): number {
  return innerTypes(type).reduce((sum, inner) => sum + countParts(inner), 1);
}
