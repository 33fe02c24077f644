import type { Job } from "@foldframe/core/base";
import type { Scheduler } from "@foldframe/core/plan";
import { indexAllowance, isSeekable, openText, readAndClose, type CellIndex } from "@foldframe/io";
import { BYTES_PER_WORK } from "../limits";
import type { ReadOptions } from "../read-options";
import { HEAD_BYTES, type Layout } from "../records/layout";
import { placeAt, type Place } from "../records/record-cursor";
import { Observed } from "./observed";
import { checkFieldCount, surveyTask, type Survey, type SurveyInput } from "./survey-task";

export interface Findings {
  readonly root: Observed;
  readonly hasBadRecords: boolean;
  /** For each file of multi-line text, places at which a record is known to start. */
  readonly places: readonly Place[][];
  readonly indexes: readonly CellIndex[];
}

/**
 * Reads every record of every file, in parts. In multi-line text a part starts at a guess. Its
 * findings count only if the part before it ended exactly there; else it is read again.
 */
export function* surveyFiles(
  layouts: readonly Layout[],

  options: ReadOptions,
  scheduler: Scheduler,
): Job<Findings> {
  const root = new Observed();
  const bytes = layouts.reduce((sum, { file }) => sum + file.size, 0);
  const partBytes = scheduler.settings.tuning.morselRows * BYTES_PER_WORK;
  const allowance = indexAllowance(bytes, scheduler.settings);
  function* surveyHere(part: Pick<SurveyInput, "file" | "from" | "to">): Job<Survey> {
    const input = { ...part, options, allowance, known: root.summary(), tentative: false };
    return (yield* scheduler.runAll(surveyTask, [input], 1, 1))[0]!;
  }

  const parts = layouts.flatMap((layout, index) => {
    const starts = startsOfParts(layout, partBytes);
    return starts.map((from, i) => ({
      index,
      file: layout.file,
      from,
      to: starts[i + 1]?.offset ?? Infinity,
    }));
  });
  const threads = parts.length > 1 ? scheduler.threadsFor(bytes / BYTES_PER_WORK) : 1;
  let tentative: (Survey | undefined)[] = [];
  if (threads > 1) {
    root.add((yield* surveyHere({ ...parts[0], to: Math.min(HEAD_BYTES, parts[0].to) })).summary);
    const shared = { options, allowance, known: root.summary(), tentative: true };
    const inputs = parts.map((part) => ({ ...part, ...shared }));
    tentative = yield* scheduler.runAll(surveyTask, inputs, inputs.length, threads);
  }

  const places = layouts.map((): Place[] => []);
  const indexes = layouts.map((): CellIndex => []);
  let hasBadRecords = false;
  let next: Place | undefined;
  for (const [i, { index, file, from: guess, to }] of parts.entries()) {
    const from = file.multiLine && guess.offset > 0 ? next : guess;
    if (from === undefined || from.offset >= to) continue;
    const guessedRight = JSON.stringify(from) === JSON.stringify(guess);
    const survey = (guessedRight && tentative[i]) || (yield* surveyHere({ file, from, to }));
    root.add(survey.summary);
    checkFieldCount(root, file);
    hasBadRecords ||= survey.hasBadRecords;
    if (file.multiLine) places[index].push(from);
    indexes[index] = [...indexes[index], ...survey.index];
    next = survey.next;
  }
  return { root, hasBadRecords, places, indexes };
}

function startsOfParts({ file, joint }: Layout, partBytes: number): Place[] {
  const starts = [placeAt(0)];
  for (
    let offset = partBytes;
    isSeekable(file) && offset < file.size - file.mark;
    offset += partBytes
  ) {
    if (!file.multiLine || joint === undefined) starts.push(placeAt(offset));
    else {
      const at = readAndClose(openText(file, offset), HEAD_BYTES).indexOf(joint.bytes);
      const guess = offset + (at < 0 ? 0 : at + joint.lead);
      if (guess > starts[starts.length - 1].offset) starts.push({ ...joint.place, offset: guess });
    }
  }
  return starts;
}
