import { TICK, type Job, type Settings } from "@foldframe/core/base";
import { withNulls, type Field } from "@foldframe/core/data";
import type { FileSource, ReadRequest } from "@foldframe/core/plan";
import {
  describeFiles,
  findFiles,
  folderFields,
  OptionReader,
  type InputFile,
} from "@foldframe/io";

import { columnDecoder } from "../decode/column-decoder";
import { nanosecondRule, type NanosecondRule } from "../decode/decoder";
import type { ArrowField } from "../layout";
import { ColumnPlan } from "./column-plan";
import { originOf, type Container, type Stretch, type Survey } from "./container";

import { mergeFields } from "./merge-fields";
import { withFile } from "./open-file";
import { warnOfPeriods } from "./periods";

export interface Part<Index> {
  readonly file: InputFile;
  readonly survey: Survey<Index>;

  /** The rows to read, in order. None is empty. */
  readonly stretches: readonly Stretch[];
}

export interface Details<Index> {
  readonly parts: readonly Part<Index>[];

  readonly nanoseconds: NanosecondRule;
  readonly verifyChecksums: boolean;
}

/** Reads the metadata of every file, so that a column which only the last one has is kept. */
export function* openFiles<Index>(
  container: Container<Index>,
  request: ReadRequest,
  settings: Settings,
): Job<FileSource<Details<Index>>> {
  const reader = new OptionReader(request.options, `reading ${container.title}`);
  const nanoseconds = nanosecondRule(reader);
  const verifyChecksums = reader.boolean("verifyChecksums") ?? true;
  // Schemas are always merged: Spark's default would leave out the columns that one file lacks.
  reader.boolean("mergeSchema");
  const files = findFiles(request.from, reader);
  reader.refuseOthers(container.unsupportedOptions);

  const parts: Part<Index>[] = [];
  // Files with one schema share one copy of it, in each message to a worker too.
  const distinct = new Map<string, Part<Index>>();
  let stored: Field[] = [];
  for (const [i, file] of files.entries()) {
    const origin = originOf(file);
    const fieldOf = (field: ArrowField): Field => columnDecoder(field, origin, nanoseconds).field;
    withFile(file, (open) => {
      const survey = container.survey(open);
      const key = JSON.stringify(survey.fields);
      const fields = distinct.get(key)?.survey.fields ?? survey.fields;
      const stretches = survey.pieces.flatMap((to, piece) =>
        to > 0 ? { piece, from: 0, to } : [],
      );
      parts.push({
        file,
        survey: { ...survey, fields },

        stretches,
      });
      if (distinct.has(key)) return;
      distinct.set(key, parts[i]);
      const added = fields.map(fieldOf);
      if (request.schema === undefined) stored = mergeFields(stored, added, origin);
    });
    yield TICK;
  }

  const folders = folderFields(files, stored);
  const schema = request.schema?.map(nullable) ?? [...stored, ...folders];
  const details = { parts, nanoseconds, verifyChecksums };
  // A declared type that does not fit is an error now, not at the first action.
  for (const part of distinct.values())
    new ColumnPlan(details, part, schema, settings).select([...schema.keys()]);
  if (request.schema === undefined) warnOfPeriods(parts[0].survey.fields, originOf(files[0]));
  return {
    format: container.name,
    schema,
    description: describeFiles(files),
    work: rowsOfParts(parts),
    splittable: container.hasPages || parts.flatMap((part) => part.stretches).length > 1,
    details,
  };
}

export function rowsOfParts(parts: readonly Part<unknown>[]): number {
  return parts.flatMap((part) => part.stretches).reduce((sum, { from, to }) => sum + to - from, 0);
}

function nullable({ name, dataType }: Field): Field {
  return { name, dataType: withNulls(dataType), nullable: true };
}
