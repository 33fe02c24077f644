import { FoldframeError, type Job } from "@foldframe/core/base";
import type { Field } from "@foldframe/core/data";
import type { FileSource, ReadRequest, Scheduler } from "@foldframe/core/plan";
import {
  asText,
  describeFiles,
  findFiles,
  malformedRecord,
  OptionReader,
  requireCorruptColumn,
} from "@foldframe/io";
import type { CsvDetails } from "./details";
import { examine } from "./examine";
import { requireFlat } from "./flat-schema";
import { columnNames } from "./guess/heading";
import { judgeColumns } from "./infer/column-types";
import { BYTES_PER_WORK } from "./limits";
import { readOptions, UNSUPPORTED_READ_OPTIONS } from "./read-options";

export function* openCsv(request: ReadRequest, scheduler: Scheduler): Job<FileSource<CsvDetails>> {
  const reader = new OptionReader(request.options, "reading CSV");
  const options = readOptions(reader, scheduler.settings, request.schema !== undefined);
  const inputs = findFiles(request.from, reader);
  reader.refuseOthers(UNSUPPORTED_READ_OPTIONS);
  requireFlat(request.schema ?? []);
  const declaredCorrupt = request.schema?.find(({ name }) => name === options.corruptColumn);
  if (declaredCorrupt) requireCorruptColumn(declaredCorrupt);
  const declared = request.schema?.filter((field) => field !== declaredCorrupt);
  if (declared?.length === 0) {
    throw new FoldframeError("EMPTY_SCHEMA_NOT_SUPPORTED_FOR_DATASOURCE", NO_COLUMNS);
  }

  const texts = inputs.map((input) =>
    asText(input, options.encoding, inputs.length < scheduler.settings.threads),
  );
  const examination = yield* examine(texts, options, declared, scheduler);
  const { syntax, header, tables, findings, warnings } = examination;
  const { firstBad, emptyRows } = findings;
  if (firstBad && options.mode === "FAILFAST" && !declared) {
    throw malformedRecord(firstBad.file, firstBad.fault);
  }
  const files = tables.map(({ file, skippedLines }, i) => {
    return { ...file, skippedLines, places: findings.places[i], index: findings.indexes[i] };
  });
  const names = declared ? examination.names : columnNames(examination.names);
  const { tallies } = findings;
  const types = declared?.map(({ dataType }) => dataType);
  const typed = tables.find(({ first }) => first)?.typed ?? [];
  const verdicts = judgeColumns(tallies, types, typed, syntax);
  verdicts.forEach((verdict, i) => warnings.addDoubt(names[i], verdict, tallies[i], files));
  if (emptyRows > 0 && options.skipEmptyRows && reader.text("skipEmptyRows") === undefined) {
    warnings.warn(
      "CSV_EMPTY_ROWS_SKIPPED",
      `${emptyRows} ${emptyRows === 1 ? "row" : "rows"} of ${describeFiles(files)} had only empty ` +
        "cells. Set the option skipEmptyRows to false to keep such rows as nulls.",
    );
  }

  const schema: Field[] = (
    request.schema ?? verdicts.map(({ type }, i) => ({ name: names[i], dataType: type }))
  ).map(({ name, dataType }) => ({ name, dataType: { ...dataType }, nullable: true }));
  let corruptColumn = declaredCorrupt ? request.schema!.indexOf(declaredCorrupt) : -1;
  if (firstBad && options.mode === "PERMISSIVE" && !declared) {
    let name = options.corruptColumn;
    while (names.includes(name)) name += "_";
    corruptColumn = schema.push({ name, dataType: { kind: "string" }, nullable: true }) - 1;
  }
  warnings.emit();
  const styles = verdicts.map(({ style }) => style);
  return {
    format: "csv",
    schema,
    description: describeFiles(files),
    work: Math.ceil(files.reduce((sum, file) => sum + file.size, 0) / BYTES_PER_WORK),
    splittable: files.length > 1 || files[0].places.length > 1,
    details: { ...syntax, header, files, styles, corruptColumn, inferred: !declared },
  };
}

const NO_COLUMNS = "A schema for CSV needs a column besides the one for bad records.";
