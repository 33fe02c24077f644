import { TICK, type Job } from "@foldframe/core/base";
import type { Field } from "@foldframe/core/data";
import type { FileSource, ReadRequest, Scheduler } from "@foldframe/core/plan";
import {
  asText,
  describeFiles,
  findFiles,
  isSeekable,
  OptionReader,
  requireCorruptColumn,
  type CellIndex,
} from "@foldframe/io";
import { declaredFields } from "./declared-schema";

import { inferredFields } from "./infer/inferred-schema";
import { Seen } from "./infer/observed";
import { surveyFiles, type Findings } from "./infer/survey-files";
import { BYTES_PER_WORK } from "./limits";
import { readOptions, refuseOtherReadOptions, type ReadOptions } from "./read-options";
import { findLayout, type Layout } from "./records/layout";
import type { JsonFile, Place } from "./records/record-cursor";

export interface JsonDetails {
  readonly options: ReadOptions;
  readonly files: readonly JsonFile[];
  /** For each file of multi-line text, where a scan may start. Only inference finds any. */
  readonly places: readonly (readonly Place[])[];
  readonly indexes: readonly CellIndex[];
  /** The position in the schema of the column that takes the text of bad records, or -1. */
  readonly corruptColumn: number;
}

export function* openJson(
  request: ReadRequest,
  scheduler: Scheduler,
): Job<FileSource<JsonDetails>> {
  const reader = new OptionReader(request.options, "reading JSON");
  const options = readOptions(reader, scheduler.settings);
  const inputs = findFiles(contentOrPaths(request.from), reader);
  refuseOtherReadOptions(reader);
  const layouts: Layout[] = [];
  for (const input of inputs) {
    layouts.push(
      findLayout(
        asText(input, options.encoding, inputs.length < scheduler.settings.threads),
        options,
      ),
    );
    yield TICK;
  }
  const files = layouts.map((layout) => layout.file);

  const declared = request.schema && declaredFields(request.schema);
  const findings = declared ? undefined : yield* surveyFiles(layouts, options, scheduler);
  const schema = declared ?? inferredSchema(findings!, options);
  const places = findings?.places ?? files.map(() => []);
  const corruptColumn = schema.findIndex(({ name }) => name === options.corruptColumn);
  const corruptType = schema[corruptColumn]?.dataType ?? { kind: "string" };
  if (corruptColumn >= 0 && (findings?.hasBadRecords ?? true))
    requireCorruptColumn(schema[corruptColumn]);
  const [first] = files;
  return {
    format: "json",
    schema,
    description: describeFiles(files),
    work: Math.ceil(files.reduce((sum, file) => sum + file.size, 0) / BYTES_PER_WORK),
    splittable: files.length > 1 || (first.multiLine ? places[0].length > 1 : isSeekable(first)),
    details: {
      options,
      files,
      places,
      indexes: findings?.indexes ?? files.map(() => []),
      corruptColumn: corruptType.kind === "string" ? corruptColumn : -1,
    },
  };
}

/** No path or glob starts this way. */
const JSON_TEXT = /^\s*(\{\s*("|'.*'\s*:|\}\s*($|[{,]))|\[\s*(\{\s*["'}]|\]\s*$))/;

/** Strings that open as JSON does are the text itself. */
function contentOrPaths(from: ReadRequest["from"]): ReadRequest["from"] {
  if (ArrayBuffer.isView(from) || !JSON_TEXT.test(from[0] ?? "")) return from;
  // UTF-8 cannot hold a lone surrogate, but an escape can.
  const escape = (unit: string): string => JSON.stringify(unit).slice(1, -1);
  return Buffer.from(from.join("\n").replace(/\p{Surrogate}/gu, escape));
}

function inferredSchema({ root, hasBadRecords }: Findings, options: ReadOptions): Field[] {
  if (hasBadRecords && options.mode === "PERMISSIVE") {
    const column = root.member(root.keys!.codeOfText(options.corruptColumn, true));
    if (column.seen === 0) column.note(Seen.STRING);
  }
  return inferredFields(root, options);
}
