import { FoldframeError } from "@foldframe/core/base";
import type { Batch } from "@foldframe/core/data";
import type { FileSource, Slice, TaskContext } from "@foldframe/core/plan";
import { describePlace, type BadRecordOptions } from "../bad-records";
import { ByteWindow } from "../byte-window";
import type { StringBuffer } from "../column-buffer";
import { sharesOf } from "../file-shares";
import { isSeekable, openText, type TextFile } from "../text-file";
import { TextScan, type RecordRun } from "../text-scan";
import type { TextFiles } from "../text-source";

export interface LinesDetails extends TextFiles {
  /** Whether a file is one row. */
  readonly wholeText: boolean;
  /** Unless it is set, a line ends at LF, CRLF or CR. */
  readonly lineSep: string | undefined;
  readonly options: BadRecordOptions;
  readonly corruptColumn: number;
}

export const BYTES_PER_WORK = 32;
const MAX_LINE_BYTES = 2 ** 28;
const [LF, CR] = [10, 13];

export function scanLines(
  source: FileSource<LinesDetails>,
  columns: readonly number[],
  slice: Slice,
  context: TaskContext,
): Iterable<Batch> {
  const { details } = source;
  const scan = new TextScan(source, columns, context, BYTES_PER_WORK);
  const ranges = [...sharesOf(details.files, slice)].flatMap(({ file, start, end }) => {
    if (isSeekable(file) && !details.wholeText && !details.lineSep) {
      return Math.max(0, start) < Math.min(end, file.size)
        ? { file, from: Math.max(0, start), to: end }
        : [];
    }
    return start <= 0 && end > 0 ? { file, from: 0, to: Infinity } : [];
  });
  const buffer = scan.byField[0] as StringBuffer | undefined;
  const capacity = context.settings.tuning.batchRows * 32;
  return scan.batches(
    ranges,
    ({ file, from, to }) => new Lines(file, from, to, details, buffer, capacity),
  );
}

/** The lines that start from `from` up to `to`. */
class Lines implements RecordRun {
  readonly bytes: number;
  private readonly window: ByteWindow;
  private readonly separator: Buffer | undefined;
  /** In the window: the line last cut, and the start of the next. */
  private start = 0;
  private end = 0;
  private at = 0;
  private isEntering: boolean;

  constructor(
    readonly file: TextFile,
    from: number,
    private readonly to: number,
    private readonly details: LinesDetails,
    private readonly buffer: StringBuffer | undefined,
    capacity: number,
  ) {
    this.bytes = Math.min(to, file.size) - from;
    // The byte before tells whether a line starts at the offset itself.
    const offset = Math.max(0, from - 1);
    this.isEntering = from > 0;
    this.window = new ByteWindow(openText(file, offset), offset, capacity);
    if (details.lineSep) this.separator = Buffer.from(details.lineSep);
  }

  offset(): number {
    return this.window.base + this.at;
  }

  seek(): boolean {
    const { window } = this;
    if (this.isEntering) this.cut();
    this.isEntering = false;
    if (this.at === window.end && !window.atEnd) this.slide();
    return this.at < window.end && this.offset() < this.to;
  }

  readMany(row: number): number {
    return row;
  }

  readOne(row: number): "good" {
    this.cut();
    const { window, start, end, buffer, file } = this;
    if (!window.isValid(start, end)) {
      throw new FoldframeError(
        "MALFORMED_CHARACTER_CODING",
        `The text at ${describePlace(file, window.base + start)} is not valid UTF-8. If the file ` +
          'is in a code page, name it: set the option encoding to "windows-1252", say.',
      );
    }
    buffer?.set(row, buffer.interner.code(window.view, start, end, true));
    return "good";
  }

  recordText(): string {
    return this.window.bytes.toString("utf8", this.start, this.end);
  }

  close(): void {
    this.window.close();
  }

  private cut(): void {
    const { window, separator } = this;
    for (; ; this.slide()) {
      const { bytes, end: limit } = window;
      let [end, gap] = [this.at, separator?.length ?? 1];
      if (this.details.wholeText) end = limit;
      else if (separator)
        end = Math.min(limit, bytes.subarray(0, limit).indexOf(separator, end) >>> 0);
      else {
        while (end < limit && bytes[end] !== LF && bytes[end] !== CR) end++;
        if (bytes[end] === CR && bytes[end + 1] === LF) gap++;
      }
      // The byte after the end of a line must be in sight, since it may belong to it.
      if (end + gap >= limit && !window.atEnd) continue;
      [this.start, this.end, this.at] = [this.at, end, Math.min(limit, end + gap)];
      return;
    }
  }

  private slide(): void {
    if (this.window.end - this.at >= MAX_LINE_BYTES) {
      const detail = `The text at ${describePlace(this.file, this.offset())} makes a row of 256 MiB or more.`;
      throw new FoldframeError("TEXT_LIMIT_EXCEEDED", detail);
    }
    this.window.slide(this.at);
    this.at = 0;
  }
}
