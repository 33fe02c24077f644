import { FoldframeError, TICK, type Job } from "@foldframe/core/base";
import type { Task, TaskContext } from "@foldframe/core/plan";
import { IndexWriter, type CellIndex, type Fault, type TextFile } from "@foldframe/io";
import { Classifier } from "../cells/classifier";
import { Kind } from "../cells/kinds";
import { FastScanner, type FastColumn } from "../fast/fast-scanner";
import { BYTES_PER_WORK, windowBytes } from "../limits";
import type { Cell } from "../records/cell";
import type { RecordCursor, Syntax } from "../records/record-cursor";
import { faultOf, openRecords, roleOf } from "../records/rows";
import { harmlessForm, newTally, type Tally } from "./tally";
import { numeralOf } from "../cells/numbers";

/** What a column is surveyed for: its type, the spelling of a declared type, or nothing. */
export type Interest = "type" | "style" | "none";

/** The records of one file that start from `from` up to `to`. */
export interface SurveyInput extends Syntax {
  readonly file: TextFile;
  readonly fileNumber: number;
  readonly interests: readonly Interest[];
  readonly from: number;
  readonly to: number;
  /** Of all the files that are surveyed. */
  readonly allBytes: number;
  /** How large its index may be. */
  readonly indexBytes: number;
  /** Whether `from` is just a byte. The survey then starts at the next line, which may be wrong. */
  readonly tentative: boolean;
}

export interface Survey {
  readonly tallies: Tally[];
  /** Offsets of records. The first is where the survey started; all are right if that one is. */
  readonly places: number[];
  /** Where the next part must start. */
  next: number;
  index: CellIndex;
  rows: number;
  emptyRows: number;
  firstFault: Fault | undefined;
  hasInvalidText: boolean;
}

/** How many records the general path reads before kernels are told what they showed. */
const PATIENCE = 32;
const EXAMPLE_BYTES = 100;

export const surveyTask: Task<readonly SurveyInput[], Survey | undefined> = {
  name: "csv.survey",
  start: (parts, context) => (piece) => surveyPart(parts[piece], context),
};

function* surveyPart(input: SurveyInput, context: TaskContext): Job<Survey | undefined> {
  const { file, from, to, tentative } = input;
  const size = windowBytes(context.settings);
  const cursor = openRecords(file, input, tentative ? from - 1 : from, to, size);
  try {
    if (tentative) {
      cursor.maxRecordBytes = Math.min(cursor.maxRecordBytes, size * 16);
      cursor.nextLine();
    }
    return yield* new Surveyor(cursor, input).run(context);
  } catch (error) {
    if (tentative && error instanceof FoldframeError) return undefined;
    throw error;
  } finally {
    cursor.close();
  }
}

class Surveyor {
  private readonly survey: Survey;
  private readonly classifier: Classifier;
  /** Whether a tally has changed since kernels were last told. */
  private changed = true;

  constructor(
    private readonly cursor: RecordCursor,
    private readonly input: SurveyInput,
  ) {
    this.classifier = new Classifier(input.options);
    this.survey = {
      tallies: input.interests.map(newTally),
      places: [cursor.offset],
      next: cursor.offset,
      index: [],
      rows: 0,
      emptyRows: 0,
      firstFault: undefined,
      hasInvalidText: false,
    };
  }

  *run(context: TaskContext): Job<Survey> {
    const { cursor, survey, input } = this;
    const stride = windowBytes(context.settings);
    const isWorthKernels = input.allBytes >= stride || input.file.packing;
    const [index, names] = [
      new IndexWriter(input.indexBytes),
      input.interests.map((_, i) => String(i)),
    ];
    let fast: FastScanner | undefined;
    // Each new scanner waits twice as long as the last, lest tallies that keep changing cost dear.
    let patience = Math.min(PATIENCE, context.settings.tuning.batchRows);
    let renewAt = patience;
    for (;;) {
      if (isWorthKernels && this.changed && survey.rows >= renewAt) {
        fast = FastScanner.create(this.fastColumns(), input);
        this.changed = false;
        renewAt = survey.rows + (patience *= 2);
      }
      const rows = fast?.survey(cursor, index, names) ?? 0;
      survey.rows += rows;
      if (rows === 0) {
        if (!cursor.next()) break;
        this.observeRecord();
      }
      const passed = cursor.offset - survey.places[survey.places.length - 1];
      if (passed < stride / 2) continue;
      survey.places.push(cursor.offset);
      context.advance(passed / BYTES_PER_WORK);
      yield TICK;
    }
    survey.next = cursor.offset;
    survey.index = index.finish();
    return survey;
  }

  private fastColumns(): FastColumn[] {
    return this.survey.tallies.map((tally, i) => ({
      form: harmlessForm(tally, this.classifier.hasGivenPattern()),
      accepts: this.isSettled(i) ? undefined : (cell) => this.newsIn(i, cell) === 0,
    }));
  }

  private isSettled(column: number): boolean {
    const interest = this.input.interests[column];
    if (interest === "type") return (this.survey.tallies[column].kinds & Kind.TEXT) !== 0;
    return interest === "none";
  }

  /** The kinds of `cell` if it would change its column's tally, or else 0. */
  private newsIn(column: number, cell: Cell): number {
    if (this.isSettled(column)) return 0;
    const tally = this.survey.tallies[column];
    const kinds = this.classifier.kindsOf(cell, tally.patterns);
    return kinds & ~tally.kinds || this.classifier.patterns !== tally.patterns ? kinds : 0;
  }

  private observeRecord(): void {
    const { cursor, survey, input } = this;
    const width = survey.tallies.length;
    const role = roleOf(cursor, width);
    if (role === "empty") survey.emptyRows++;
    if (role !== "row") return;
    survey.rows++;
    const fault = faultOf(cursor, width);
    survey.firstFault ??= fault;
    survey.hasInvalidText ||= fault?.kind === "encoding";
    if (fault !== undefined && input.options.mode !== "PERMISSIVE") return;
    for (let column = 0; column < Math.min(width, cursor.count); column++) {
      const cell = cursor.cellAt(column);
      const kinds = this.newsIn(column, cell);
      // The words of a footer or of a shifted row are kept with their record, and spoil no column.
      // But a code such as 02134 does count, since a number would be read from it.
      const isWord = fault !== undefined && kinds & (Kind.TEXT | Kind.MISSING | Kind.DRESSED);
      if (kinds === 0 || (isWord && numeralOf(cell.text(), ".") === undefined)) continue;
      const tally = survey.tallies[column];
      if (kinds & ~tally.kinds) {
        const offset = cursor.recordOffset;
        const text = cell
          .moveTo(cell.start, Math.min(cell.end, cell.start + EXAMPLE_BYTES), cell.quoting)
          .text();
        tally.examples.push({ kinds, text, file: input.fileNumber, offset });
      }
      tally.kinds |= kinds;
      tally.patterns = this.classifier.patterns;
      this.changed = true;
    }
  }
}
