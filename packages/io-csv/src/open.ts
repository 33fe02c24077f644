import { describeValue, FoldframeError, type Job } from "@foldframe/core/base";
import type { Field } from "@foldframe/core/data";
import type { FileSource, ReadRequest, Scheduler } from "@foldframe/core/plan";
import {
  asTexts,
  describeFiles,
  findFiles,
  linesAsContent,
  malformedRecord,
  OptionReader,
  requireCorruptColumn,
  storedFields,
  textSource,
} from "@foldframe/io";
import type { CsvDetails } from "./details";
import { examine } from "./examine";
import { requireFlat } from "./flat-schema";
import { typedColumns, versionAmong } from "./guess/heading";
import { judgeColumns } from "./infer/column-types";
import { BYTES_PER_WORK } from "./limits";
import { readOptions, UNSUPPORTED_READ_OPTIONS } from "./read-options";
import { Classifier } from "./cells/classifier";

export function* openCsv(request: ReadRequest, scheduler: Scheduler): Job<FileSource<CsvDetails>> {
  const reader = new OptionReader(request.options, "reading CSV");
  const options = readOptions(reader, scheduler.settings, request.schema !== undefined);
  const inputs = findFiles(request.from, reader);
  reader.refuseOthers(UNSUPPORTED_READ_OPTIONS);
  requireFlat(request.schema ?? []);
  const given = storedFields(request.schema, inputs);
  const declaredCorrupt = given?.find(({ name }) => name === options.corruptColumn);
  if (declaredCorrupt) requireCorruptColumn(declaredCorrupt);
  const declared = given?.filter((field) => field !== declaredCorrupt);
  if (declared?.length === 0) {
    throw new FoldframeError("EMPTY_SCHEMA_NOT_SUPPORTED_FOR_DATASOURCE", NO_COLUMNS);
  }

  const texts = yield* asTexts(inputs, options.encoding, scheduler.settings);
  const examination = yield* examine(texts, options, declared, scheduler);
  const { syntax, header, tables, names, findings, warnings } = examination;
  const { firstBad, emptyRows } = findings;
  if (firstBad && options.mode === "FAILFAST" && !declared) {
    throw malformedRecord(firstBad.file, firstBad.fault);
  }
  const files = tables.map(({ file, skippedLines, columns }, i) => {
    return {
      ...file,
      skippedLines,
      columns,
      places: findings.places[i],
      index: findings.indexes[i],
    };
  });

  const { tallies } = findings;
  const types = declared?.map(({ dataType }) => dataType);
  const { rows = [] } = tables.find(({ first }) => first) ?? {};
  const classifier = new Classifier(syntax.options);
  const typed = declared ? [] : typedColumns(rows.slice(0, TYPED_ROWS), names.length, classifier);
  const verdicts = judgeColumns(tallies, types, typed, syntax);
  verdicts.forEach((verdict, i) => {
    warnings.addDoubt(names[i], verdict, tallies[i], files);
    const version =
      !declared &&
      verdict.type.kind === "double" &&
      versionAmong(
        names[i],
        rows.map(({ cells }) => cells[i] ?? ""),
      );
    if (!version) return;
    warnings.warn(
      "CSV_AMBIGUOUS_COLUMN",
      `In the column ${describeValue(names[i])}, ${describeValue(version)} is read as the number ${Number(version)}. ` +
        "If it is a version or a code, give a schema that declares it as STRING, or set the option inferSchema to false.",
    );
  });
  if (emptyRows > 0 && options.skipEmptyRows && reader.text("skipEmptyRows") === undefined) {
    warnings.warn(
      "CSV_EMPTY_ROWS_SKIPPED",
      `${emptyRows} ${emptyRows === 1 ? "row" : "rows"} of ${describeFiles(files)} had only empty ` +
        "cells. Set the option skipEmptyRows to false to keep such rows as nulls.",
    );
  }

  const schema: Field[] = (
    given ?? verdicts.map(({ type }, i) => ({ name: names[i], dataType: type }))
  ).map(({ name, dataType }) => ({ name, dataType: { ...dataType }, nullable: true }));
  let corruptColumn = declaredCorrupt ? given!.indexOf(declaredCorrupt) : -1;
  if (firstBad && options.mode === "PERMISSIVE" && !declared) {
    let name = options.corruptColumn;
    while (names.includes(name)) name += "_";
    corruptColumn = schema.push({ name, dataType: { kind: "string" }, nullable: true }) - 1;
  }
  const styles = verdicts.map(({ style }) => style);
  const source = textSource(
    "csv",
    { ...syntax, header, files, styles, corruptColumn, inferred: !declared },
    { stored: schema, declared: request.schema },
    { bytesPerWork: BYTES_PER_WORK, canCutOne: files[0].places.length > 1 },
  );
  warnings.emit();
  return source;
}

const TYPED_ROWS = 20;

/** Lines, or one line with a delimiter that is ended or followed by others. A path that ends in a line break is no table. */
export function csvContent(strings: readonly string[]): Uint8Array | undefined {
  const [first = ""] = strings;
  const isCells = /[,;\t|]/.test(first) && !/[*{]|\.[a-z]\w*\s*$|^[./~]/i.test(first);
  const isText =
    /[\r\n]\s*\S/.test(first) || (isCells && (/[\r\n]/.test(first) || strings.length > 1));
  return isText ? linesAsContent(strings) : undefined;
}

const NO_COLUMNS = "A schema for CSV needs a column besides the one for bad records.";
