import { TICK, type Job } from "@foldframe/core/base";
import type { Field } from "@foldframe/core/data";
import type { FileSource, ReadRequest, Scheduler } from "@foldframe/core/plan";
import {
  asTexts,
  describeFiles,
  findFiles,
  isSeekable,
  OptionReader,
  requireCorruptColumn,
  storedFields,
  type TextFiles,
  textSource,
  type CellIndex,
} from "@foldframe/io";
import { declaredFields } from "./declared-schema";

import { inferredFields, warnOfRounding } from "./infer/inferred-schema";
import { Seen } from "./infer/observed";
import { surveyFiles, type Findings } from "./infer/survey-files";
import { BYTES_PER_WORK } from "./limits";
import { readOptions, refuseOtherReadOptions, type ReadOptions } from "./read-options";
import { findLayout, type Layout } from "./records/layout";
import type { JsonFile, Place } from "./records/record-cursor";
import { orientationOf, asRecords } from "./tables/orient";
import { warnOfWrappedTable } from "./tables/wrapped-table";

export interface SurveyedFile extends JsonFile {
  /** In multi-line text, where a scan may start. Only inference finds any. */
  readonly places: readonly Place[];
  readonly index: CellIndex;
}

export interface JsonDetails extends TextFiles<SurveyedFile> {
  readonly options: ReadOptions;
  /** The position in the schema of the column that takes the text of bad records, or -1. */
  readonly corruptColumn: number;
}

export function* openJson(
  request: ReadRequest,
  scheduler: Scheduler,
): Job<FileSource<JsonDetails>> {
  const reader = new OptionReader(request.options, "reading JSON");
  const given = readOptions(reader, scheduler.settings);
  const orientation = orientationOf(reader);
  // Every file's keys count, whatever this says.
  reader.boolean("mergeSchema");
  const inputs = findFiles(request.from, reader);
  refuseOtherReadOptions(reader);
  const options = orientation ? { ...given, recordPath: undefined, multiLine: false } : given;

  const layouts: Layout[] = [];
  for (const text of yield* asTexts(inputs, options.encoding, scheduler.settings)) {
    layouts.push(
      findLayout(orientation ? yield* asRecords(text, orientation, given) : text, options),
    );
    yield TICK;
  }
  const fields = storedFields(request.schema, inputs);
  const declared = fields && declaredFields(fields);
  if (!orientation && options.recordPath === undefined)
    warnOfWrappedTable(layouts[0], options, declared);
  const findings = declared ? undefined : yield* surveyFiles(layouts, options, scheduler);
  const stored = declared ?? inferredSchema(findings!, options, orientation === undefined);
  const files = layouts.map(({ file }, i) => ({
    ...file,
    places: findings?.places[i] ?? [],
    index: findings?.indexes[i] ?? [],
  }));
  if (findings) warnOfRounding(findings.root, describeFiles(files));

  const corruptColumn = stored.findIndex(({ name }) => name === options.corruptColumn);
  const corruptType = stored[corruptColumn]?.dataType ?? { kind: "string" };
  if (corruptColumn >= 0 && (findings?.hasBadRecords ?? true))
    requireCorruptColumn(stored[corruptColumn]);
  const [first] = files;
  return textSource(
    "json",
    { options, files, corruptColumn: corruptType.kind === "string" ? corruptColumn : -1 },
    { stored, declared: request.schema },
    {
      bytesPerWork: BYTES_PER_WORK,
      canCutOne: first.multiLine ? first.places.length > 1 : isSeekable(first),
    },
  );
}

/** No path or glob starts this way. */
const JSON_TEXT = /^\s*(\{\s*("|'.*'\s*:|\}\s*($|[{,]))|\[\s*(\{\s*["'}]|\]\s*$|\[\s*[-"\dntf]))/;

/** Strings that open as JSON does are the text itself. */
export function jsonContent(from: readonly string[]): Uint8Array | undefined {
  if (!JSON_TEXT.test(from[0] ?? "")) return undefined;
  // UTF-8 cannot hold a lone surrogate, but an escape can.
  const escape = (unit: string): string => JSON.stringify(unit).slice(1, -1);
  return Buffer.from(from.join("\n").replace(/\p{Surrogate}/gu, escape));
}

function inferredSchema(
  { root, hasBadRecords }: Findings,
  options: ReadOptions,
  sorts: boolean,
): Field[] {
  if (hasBadRecords && options.mode === "PERMISSIVE") {
    const column = root.member(root.keys!.codeOfText(options.corruptColumn, true));
    if (column.seen === 0) column.note(Seen.STRING);
  }
  return inferredFields(root, options, sorts);
}
