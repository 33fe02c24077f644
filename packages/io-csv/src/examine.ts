import { describeValue, FoldframeError, TICK, type Job } from "@foldframe/core/base";
import type { Field } from "@foldframe/core/data";
import type { Scheduler } from "@foldframe/core/plan";
import { describePlace, type TextFile } from "@foldframe/io";
import { isInCodePage } from "./guess/encoding";
import { findDialect, givenDialect, readPreamble } from "./guess/find-dialect";
import { sampleOf, type SampleRecord } from "./guess/sample";
import { findTable, type Table } from "./guess/table";
import { endsInTotals } from "./guess/totals";
import { surveyFiles, type Findings } from "./infer/survey-files";
import type { Interest } from "./infer/survey-task";
import type { ReadOptions } from "./read-options";
import type { Syntax } from "./records/record-cursor";
import { Warnings } from "./warnings";
import { Classifier } from "./cells/classifier";
import { type ArrangedTable, arrange } from "./guess/arrange";
import { isFromR } from "./guess/heading";

/** What the files show, before any type is chosen. */
export interface Examination {
  readonly syntax: Syntax;
  readonly header: boolean;
  readonly tables: readonly ArrangedTable[];
  readonly names: readonly string[];
  readonly findings: Findings;
  readonly warnings: Warnings;
}

/** Guesses from the first records, and then reads all. `fields` are the declared ones of a record. */
export function* examine(
  given: readonly TextFile[],
  options: ReadOptions,
  fields: readonly Field[] | undefined,
  scheduler: Scheduler,
): Job<Examination> {
  const files = [...given];
  const judged = new Set<number>();
  /** Whether any of the files numbered `invalid` turns out not to be UTF-8 at all. */
  function* recode(invalid: Iterable<number>): Job<boolean> {
    let found = false;
    for (const i of invalid) {
      if (options.encoding !== undefined || files[i].mark > 0 || judged.has(i)) continue;
      judged.add(i);
      if (!(yield* isInCodePage(files[i]))) continue;
      files[i] = { ...files[i], encoding: "windows-1252" };
      found = true;
    }
    return found;
  }

  for (;;) {
    const warnings = new Warnings();
    const { syntax, header, found } = yield* findTables(files, options, fields, warnings);
    const badHeads = [...found.keys()].filter((i) => found[i].first?.isValidText === false);
    if (yield* recode(badHeads)) continue;
    if (header && badHeads.length > 0) throw invalidHeader(found[badHeads[0]]);
    const { names, tables } = arrange(found, fields, options, warnings.warn);
    const interests = names.map((_, i) => interestIn(fields?.[i], options));
    const findings = yield* surveyFiles(tables, syntax, interests, fields === undefined, scheduler);
    if (yield* recode(findings.invalid)) continue;

    for (const file of files.filter((one, i) => one !== given[i])) {
      const remedy = "If its letters look wrong, name its code page in the option encoding.";
      const fact = `${file.name} is not UTF-8, and is read as Windows-1252.`;
      warnings.warn("CSV_ENCODING_GUESSED", `${fact} ${remedy}`);
    }
    return { syntax, header, tables, names, findings, warnings };
  }
}

/** The first file that is not empty decides the dialect, and whether there is a header. */
function* findTables(
  files: readonly TextFile[],
  options: ReadOptions,
  fields: readonly Field[] | undefined,
  { warn }: Warnings,
): Job<{ syntax: Syntax; header: boolean; found: Table[] }> {
  const plain = { dialect: givenDialect(options), options: { ...options, maxColumns: Infinity } };
  const hasRecords = (file: TextFile): boolean =>
    sampleOf(file, plain, readPreamble(file, options).end, 1).length > 0;
  const leader = files.length > 1 ? (files.find(hasRecords) ?? files[0]) : files[0];
  const { dialect, rival } = findDialect(leader, options, fields);
  if (rival !== undefined) {
    warn(
      "CSV_AMBIGUOUS_DELIMITER",
      `${leader.name} is read with ${describeValue(dialect.sep)} between its cells, but ` +
        `${describeValue(rival)} fits as well. If that is the delimiter, set the option sep to ${JSON.stringify(rival)}.`,
    );
  }
  const firstLine = (file?: TextFile): SampleRecord | undefined =>
    file && sampleOf(file, { dialect, options }, readPreamble(file, options).end, 1).at(0);
  const next = (): SampleRecord | undefined =>
    firstLine(files.find((file) => file !== leader && hasRecords(file)));
  const leading = findTable(leader, { dialect, options }, undefined, fields, warn, next);
  const header = leading.hasHeader;
  const readsNA =
    header && leading.first && isFromR([leading.first, ...leading.rows], new Classifier(options));
  const syntax = {
    dialect,
    options: { ...options, nullValues: options.nullValues ?? (readsNA ? ["NA"] : []) },
  };
  const tables: Table[] = [];
  for (const file of files) {
    tables.push(file === leader ? leading : findTable(file, syntax, leading, fields, warn));
    if (endsInTotals(file, dialect.sep)) {
      const remedy = "It is read like any row: filter it out before you aggregate.";
      warn("CSV_TOTALS_ROW", `The last line of ${file.name} seems to hold totals. ${remedy}`);
    }
    yield TICK;
  }
  return { syntax, header, found: tables };
}

function interestIn(field: Field | undefined, { inferSchema }: ReadOptions): Interest {
  if (field === undefined) return inferSchema ? "type" : "none";
  return ["string", "binary", "boolean", "null"].includes(field.dataType.kind) ? "none" : "style";
}

function invalidHeader({ file, first }: Table): FoldframeError {
  return new FoldframeError(
    "MALFORMED_CHARACTER_CODING",
    `The header at ${describePlace(file, first!.start)} is not valid UTF-8. ` +
      "Name the file's encoding in the option encoding.",
  );
}
