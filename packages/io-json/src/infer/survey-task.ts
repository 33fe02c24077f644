import { FoldframeError, TICK, type Job } from "@foldframe/core/base";
import type { Task, TaskContext } from "@foldframe/core/plan";
import { IndexWriter, malformedRecord, type CellIndex } from "@foldframe/io";
import { FastScanner } from "../fast/fast-scanner";

import { BYTES_PER_WORK, MAX_FIELDS, windowBytes } from "../limits";
import type { ReadOptions } from "../read-options";
import { RecordCursor, type JsonFile, type Place } from "../records/record-cursor";
import { Observed, Seen, type Summary } from "./observed";
import { Observer } from "./observer";

/** One part of one file to infer from. */
export interface SurveyInput {
  readonly file: JsonFile;
  readonly options: ReadOptions;
  readonly from: Place;
  readonly to: number;
  /** What is known already, so that the fast scanner serves from the first record. */
  readonly known: Summary;
  /** How large its index may be, for each byte on disk. */
  readonly allowance: number;
  /** Whether to give up without a word on a fault, since an earlier part may yet overrule it. */
  readonly tentative: boolean;
}

export interface Survey {
  readonly summary: Summary;
  readonly hasBadRecords: boolean;
  readonly index: CellIndex;
  /** In multi-line text, where the next part must start. Nothing at the end of the file. */
  readonly next: Place | undefined;
}

export const surveyTask: Task<readonly SurveyInput[], Survey | undefined> = {
  name: "json.survey",
  start: (parts, context) => (piece) => surveyPart(parts[piece], context),
};

function* surveyPart(input: SurveyInput, context: TaskContext): Job<Survey | undefined> {
  const { file, options, from, to } = input;
  const cursor = new RecordCursor(file, options, from, to, windowBytes(context.settings));
  try {
    return yield* survey(cursor, input, context);
  } catch (error) {
    if (input.tentative && error instanceof FoldframeError) return undefined;
    throw error;
  } finally {
    cursor.close();
  }
}

export function checkFieldCount(root: Observed, file: JsonFile): void {
  if (root.tally.fields <= MAX_FIELDS) return;
  throw new FoldframeError(
    "JSON_LIMIT_EXCEEDED",
    `The records of ${file.name} have more than ${MAX_FIELDS} different fields. If the keys are ` +
      'data, give a schema that declares their object as a MAP. If they label the rows of one table, set the option orient to "columns" or "index".',
  );
}

function* survey(
  cursor: RecordCursor,
  input: SurveyInput,
  context: TaskContext,
): Job<Survey | undefined> {
  const { file, options, from, to, allowance } = input;
  const { text } = cursor;
  const root = new Observed();
  root.add(input.known);
  root.note(Seen.OBJECT);
  const observer = new Observer(options);
  const stride = windowBytes(context.settings);
  let hasBadRecords = false;
  const index = new IndexWriter(allowance * (Math.min(to, file.size) - from.offset));
  let fast: FastScanner | undefined;
  let knownVersion = -1;
  // Each new scanner waits twice as long as the last, lest a tree that keeps growing cost dear.
  let patience = stride >> 5;
  let renewAt = from.offset > 0 ? 0 : file.size >= stride || file.packing ? patience : Infinity;
  let reported = from.offset;

  while (cursor.seek()) {
    if (text.offset >= renewAt && knownVersion !== root.tally.version) {
      fast = FastScanner.create(observer.shapeOf(root), undefined, options.dialect);
      knownVersion = root.tally.version;
      renewAt = text.offset + patience;
      patience *= 2;
    }
    if (!fast?.survey(cursor, index)) {
      const fault = cursor.read();
      if (fault === undefined) observer.observe(root, text.parser.tape, 0);
      else if (input.tentative && file.multiLine && from.offset > 0) return undefined;
      else if (options.mode === "FAILFAST") throw malformedRecord(file, fault);
      else hasBadRecords = true;
      checkFieldCount(root, file);
    }
    if (text.offset - reported >= stride) {
      context.advance((text.offset - reported) / BYTES_PER_WORK);
      reported = text.offset;
      yield TICK;
    }
  }
  return { summary: root.summary(), hasBadRecords, index: index.finish(), next: cursor.place };
}
