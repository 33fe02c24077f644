import type { Job } from "@foldframe/core/base";
import type { Scheduler } from "@foldframe/core/plan";
import {
  indexAllowance,
  isSeekable,
  type CellIndex,
  type Fault,
  type TextFile,
} from "@foldframe/io";
import { BYTES_PER_WORK, windowBytes } from "../limits";
import type { Syntax } from "../records/record-cursor";
import { surveyTask, type Interest, type Survey, type SurveyInput } from "./survey-task";
import { mergeTally, newTally, type Tally } from "./tally";
import { type ArrangedTable } from "../guess/arrange";

export interface Findings {
  readonly tallies: readonly Tally[];
  /** For each file, offsets at which a record starts. */
  readonly places: readonly number[][];
  readonly indexes: CellIndex[];
  rows: number;
  emptyRows: number;
  firstBad: { readonly file: TextFile; readonly fault: Fault } | undefined;
  /** The numbers of the files that are not valid UTF-8. */
  readonly invalid: Set<number>;
}

/** About the most places that are kept for one file, since they travel with every task. */
const MAX_PLACES = 2048;

/**
 * Reads every record of every file, in parts. A line break may be inside quotes, so a part starts
 * at a guess. Its findings count only if the part before it ended exactly there; else it is read again.
 */
export function* surveyFiles(
  tables: readonly ArrangedTable[],
  syntax: Syntax,
  interests: readonly Interest[],
  isIndexed: boolean,
  scheduler: Scheduler,
): Job<Findings> {
  const { settings } = scheduler;
  const partBytes = settings.tuning.morselRows * BYTES_PER_WORK;
  const bytes = tables.reduce((sum, { file }) => sum + file.size, 0);
  const allowance = isIndexed ? indexAllowance(bytes, settings) : 0;
  const parts = tables.flatMap(({ file, start, columns }, fileNumber) => {
    const own = columns.map((column) => interests[column] ?? "none");
    const count = isSeekable(file) ? Math.ceil((file.size - file.mark - start) / partBytes) : 1;
    return Array.from({ length: count }, (_, i): SurveyInput => {
      const from = start + i * partBytes;
      const to = i < count - 1 ? from + partBytes : Infinity;
      const indexBytes = (allowance * file.size) / count;
      return {
        ...syntax,
        file,
        fileNumber,
        interests: own,
        from,
        to,
        indexBytes,
        allBytes: bytes,
        tentative: i > 0,
      };
    });
  });

  const threads = parts.length > 1 ? scheduler.threadsFor(bytes / BYTES_PER_WORK) : 1;
  const guessed =
    threads > 1 ? yield* scheduler.runAll(surveyTask, parts, parts.length, threads) : [];

  const findings: Findings = {
    tallies: interests.map(newTally),
    places: tables.map(({ start }) => [start]),
    indexes: tables.map(() => []),
    rows: 0,
    emptyRows: 0,
    firstBad: undefined,
    invalid: new Set(),
  };
  let next = 0;
  for (const [i, part] of parts.entries()) {
    const from = part.tentative ? next : part.from;
    if (from >= part.to) continue;
    let survey = guessed[i];
    if (survey?.places[0] !== from) {
      [survey] = yield* scheduler.runAll(surveyTask, [{ ...part, from, tentative: false }], 1, 1);
    }
    const gap = Math.max(windowBytes(settings) / 2, part.file.size / MAX_PLACES);
    tables[part.fileNumber].columns.forEach((column, cell) => {
      if (column >= 0) mergeTally(findings.tallies[column], survey!.tallies[cell]);
    });
    add(findings, survey!, part, gap);
    next = survey!.next;
  }
  return findings;
}

function add(into: Findings, survey: Survey, { file, fileNumber }: SurveyInput, gap: number): void {
  into.indexes[fileNumber] = [...into.indexes[fileNumber], ...survey.index];
  into.rows += survey.rows;
  into.emptyRows += survey.emptyRows;
  into.firstBad ??= survey.firstFault && { file, fault: survey.firstFault };
  if (survey.hasInvalidText) into.invalid.add(fileNumber);
  const places = into.places[fileNumber];
  for (const place of isSeekable(file) ? survey.places : []) {
    if (place - places[places.length - 1] >= gap) places.push(place);
  }
}
