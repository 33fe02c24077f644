import { TICK, type Job, type Settings } from "@foldframe/core/base";
import { withNulls, type Field } from "@foldframe/core/data";
import type { FileSource, ReadRequest } from "@foldframe/core/plan";
import { describeFiles, findFiles, OptionReader, type InputFile } from "@foldframe/io";
import { reading } from "../damage";
import { columnDecoder } from "../decode/column-decoder";
import { nanosecondRule, type NanosecondRule } from "../decode/decoder";
import type { ArrowField } from "../layout";
import { columnPlan } from "./column-plan";
import { originOf, type Container, type Survey } from "./container";
import { matchFields } from "./match-fields";
import { mergeFields } from "./merge-fields";
import { partitionsOf } from "./partitions";

export interface Part<Index> {
  readonly file: InputFile;
  readonly survey: Survey<Index>;
  /** The text of a value for each of `Details.partitionFields`. */
  readonly partition: readonly (string | null)[];
}

export interface Details<Index> {
  readonly parts: readonly Part<Index>[];
  readonly partitionFields: readonly Field[];
  readonly nanoseconds: NanosecondRule;
}

/** Reads the metadata of every file, so that a column which only the last one has is kept. */
export function* openFiles<Index>(
  container: Container<Index>,
  request: ReadRequest,
  settings: Settings,
): Job<FileSource<Details<Index>>> {
  const reader = new OptionReader(request.options, `reading ${container.title}`);
  const nanoseconds = nanosecondRule(reader);
  // Schemas are always merged: Spark's default would leave out the columns that one file lacks.
  reader.boolean("mergeSchema");
  const files = findFiles(request.from, reader, { partitions: true });
  reader.refuseOthers(container.unsupportedOptions);
  const partitions = partitionsOf(files);

  const parts: Part<Index>[] = [];
  // Files with one schema share one copy of it, in each message to a worker too.
  const distinct = new Map<string, Part<Index>>();
  let stored: Field[] = [];
  for (const [i, file] of files.entries()) {
    const origin = originOf(file);
    const fieldOf = (field: ArrowField): Field => columnDecoder(field, origin, nanoseconds).field;
    reading(origin, () => {
      const survey = container.survey(file);
      const key = JSON.stringify(survey.fields);
      const fields = distinct.get(key)?.survey.fields ?? survey.fields;
      parts.push({ file, survey: { ...survey, fields }, partition: partitions.values[i] });
      if (distinct.has(key)) return;
      distinct.set(key, parts[i]);
      const added = fields.map(fieldOf);
      if (request.schema === undefined) stored = mergeFields(stored, added, origin);
    });
    yield TICK;
  }

  const inFiles = matchFields(stored, partitions.fields);
  const schema = request.schema?.map(nullable) ?? [
    ...stored,
    ...partitions.fields.filter((_, i) => inFiles[i] < 0),
  ];
  const details = { parts, partitionFields: partitions.fields, nanoseconds };
  // A declared type that does not fit is an error now, not at the first action.
  for (const part of distinct.values())
    columnPlan(details, part, schema, [...schema.keys()], settings);
  const pieces = parts.flatMap((part) => part.survey.pieces);
  return {
    format: container.name,
    schema,
    description: describeFiles(files),
    work: pieces.reduce((sum, rows) => sum + rows, 0),
    splittable: pieces.length > 1,
    details,
  };
}

function nullable({ name, dataType }: Field): Field {
  return { name, dataType: withNulls(dataType), nullable: true };
}
