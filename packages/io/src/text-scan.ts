import {
  innerTypes,
  repeatValue,
  type Batch,
  type DataType,
  type StructVector,
} from "@foldframe/core/data";
import type { FileSource, TaskContext } from "@foldframe/core/plan";
import {
  describeOutcome,
  malformedRecord,
  type BadRecordOptions,
  type Fault,
  type FirstBadRecord,
} from "./bad-records";
import { columnBuffer, StructBuffer, type ColumnBuffer, type StringBuffer } from "./column-buffer";
import type { TextFile } from "./text-file";
import { scannedField, pathValue } from "./path-columns";
import { type TextFiles } from "./text-source";

// A batch of wide or long records has fewer rows.
const BATCH_CELLS = 2 ** 21;
const BATCH_BYTES = 2 ** 23;

/** The records of one stretch of one file, which it reads into the buffers of a `TextScan`. */
export interface RecordRun {
  readonly file: TextFile;
  /** How many bytes on disk the stretch stands for. */
  readonly bytes: number;
  /** How far it has read. */
  offset(): number;
  /** Whether a record may be left. */
  seek(): boolean;
  /** Fills the rows from `row` up to `rows` while it can, and gives the first that it did not. */
  readMany(row: number, rows: number): number;
  /** The general path: reads one record into `row`. */
  readOne(row: number): Fault | "good" | "no-row";
  /** Of the record that `readOne` read. */
  recordText(): string;
  close(): void;
}

interface TextDetails extends TextFiles {
  readonly options: BadRecordOptions;
  /** The position in the schema of the column that takes the text of bad records, or -1. */
  readonly corruptColumn: number;
}

/** Fills batches from records of text, and deals with the bad ones as the mode says. */
export class TextScan {
  /** By position in the schema, for the columns that are wanted. */
  readonly byField: (ColumnBuffer | undefined)[] = [];
  private rows = 0;
  private bytesInBatch = 0;
  private readonly batchRows: number;
  private readonly positions: Map<number, number>;
  private readonly buffers: StructBuffer;
  /** The file of the last row. A batch that has columns from paths ends with its file. */
  private file!: TextFile;
  private badCount = 0;
  private firstBad: FirstBadRecord | undefined;

  constructor(
    private readonly source: FileSource<TextDetails>,
    private readonly columns: readonly number[],
    private readonly context: TaskContext,
    private readonly bytesPerWork: number,
  ) {
    const { schema } = source;
    const wanted = [...new Set(columns)].filter((i) => i < source.details.storedColumns);
    this.positions = new Map(wanted.map((column, i) => [column, i]));
    this.buffers = new StructBuffer(
      wanted.map((i) => (this.byField[i] = columnBuffer(schema[i].dataType))),
    );
    const width = wanted.reduce((sum, i) => sum + countParts(schema[i].dataType), 1);
    this.batchRows = Math.min(context.settings.tuning.batchRows, Math.ceil(BATCH_CELLS / width));
    this.buffers.reserve(this.batchRows);
  }

  /** Opens each of `ranges` when its turn comes, and closes it again. */
  *batches<Range>(
    ranges: Iterable<Range>,
    open: (range: Range) => RecordRun,
  ): Generator<Batch, void, void> {
    try {
      const readsPaths = this.columns.some((column) => !this.positions.has(column));
      for (const range of ranges) {
        yield* this.read(open(range));
        if (readsPaths && this.rows > 0) yield this.takeBatch();
      }
      if (this.rows > 0) yield this.takeBatch();
    } finally {
      const { badCount: count, firstBad: first } = this;
      if (count > 0) this.context.reportBadRecords({ format: this.source.format, count, first });
    }
  }

  private *read(run: RecordRun): Generator<Batch, void, void> {
    const { context, batchRows, bytesPerWork } = this;
    this.file = run.file;
    let [counted, unreported] = [run.offset(), run.bytes];
    try {
      while (run.seek()) {
        const rows = run.readMany(this.rows, batchRows);

        if (rows > this.rows) this.rows = rows;
        else this.readOne(run);

        const passed = run.offset() - counted;
        if (this.rows < batchRows && this.bytesInBatch + passed < BATCH_BYTES) continue;
        context.advance(Math.min(passed, unreported) / bytesPerWork);
        unreported = Math.max(0, unreported - passed);
        counted += passed;
        if (this.rows > 0) yield this.takeBatch();
      }
      this.bytesInBatch += run.offset() - counted;
      context.advance(unreported / bytesPerWork);
    } finally {
      run.close();
    }
  }

  private readOne(run: RecordRun): void {
    const outcome = run.readOne(this.rows);
    if (outcome === "no-row") return;
    if (outcome === "good" || this.keepsBadRecord(run, outcome)) this.rows++;
    else this.buffers.clear(this.rows);
  }

  private keepsBadRecord(run: RecordRun, fault: Fault): boolean {
    const { schema, details } = this.source;
    const { options, corruptColumn } = details;
    const { file } = run;
    if (options.mode === "FAILFAST") throw malformedRecord(file, fault);
    this.badCount++;
    this.firstBad ??= { file, fault, outcome: describeOutcome(options, schema[corruptColumn]) };
    if (options.mode === "DROPMALFORMED") return false;
    const corrupt = this.byField[corruptColumn] as StringBuffer | undefined;
    corrupt?.set(this.rows, corrupt.interner.codeOfText(run.recordText(), true));
    return true;
  }

  private takeBatch(): Batch {
    const { length, children } = this.buffers.take(this.rows) as StructVector;
    this.rows = this.bytesInBatch = 0;
    const columns = this.columns.map((column) => {
      if (this.positions.has(column)) return children[this.positions.get(column)!];
      const field = scannedField(this.source.schema, column);
      return repeatValue(
        field.dataType,
        pathValue(this.file, field, this.context.settings),
        length,
      );
    });
    return { length, columns };
  }
}

function countParts(type: DataType): number {
  return innerTypes(type).reduce((sum, inner) => sum + countParts(inner), 1);
}
