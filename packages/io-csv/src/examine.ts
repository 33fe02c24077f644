import { describeValue, FoldframeError, TICK, type Job } from "@foldframe/core/base";
import type { Field } from "@foldframe/core/data";
import type { Scheduler } from "@foldframe/core/plan";
import { describePlace, type TextFile } from "@foldframe/io";
import { isInCodePage } from "./guess/encoding";
import { findDialect, givenDialect, readPreamble } from "./guess/find-dialect";
import { sampleOf } from "./guess/sample";
import { checkHeader, findTable, type Table } from "./guess/table";
import { endsInTotals } from "./guess/totals";
import { surveyFiles, type Findings } from "./infer/survey-files";
import type { Interest } from "./infer/survey-task";
import type { ReadOptions } from "./read-options";
import type { Syntax } from "./records/record-cursor";
import { Warnings } from "./warnings";

/** What the files show, before any type is chosen. */
export interface Examination {
  readonly syntax: Syntax;
  readonly header: boolean;
  readonly tables: readonly Table[];
  /** The cells of the header, or an empty text for each column. */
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
    const { syntax, header, tables } = yield* findTables(files, options, fields, warnings);
    const badHeads = [...tables.keys()].filter((i) => tables[i].first?.isValidText === false);
    if (yield* recode(badHeads)) continue;
    if (header && badHeads.length > 0) throw invalidHeader(tables[badHeads[0]]);

    const leading = tables.find(({ first }) => first);
    const cells = leading?.first!.cells.slice(0, leading.width) ?? [];
    const names = fields?.map(({ name }) => name) ?? cells.map((cell) => (header ? cell : ""));
    const used = names.slice(0, names.findLastIndex((name) => name !== "") + 1);
    const expected = fields ?? used.map((name) => ({ name }) as Field);
    for (const table of tables.slice(fields ? 0 : tables.findIndex(({ first }) => first) + 1)) {
      checkHeader(table, expected, fields !== undefined, syntax, warnings.warn);
    }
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
): Job<Pick<Examination, "syntax" | "header" | "tables">> {
  const plain = { dialect: givenDialect(options), options: { ...options, maxColumns: Infinity } };
  const hasRecords = (file: TextFile): boolean =>
    sampleOf(file, plain, readPreamble(file, options).end).length > 0;
  const leader = files.length > 1 ? (files.find(hasRecords) ?? files[0]) : files[0];
  const { dialect, rival } = findDialect(leader, options, fields);
  if (rival !== undefined) {
    warn(
      "CSV_AMBIGUOUS_DELIMITER",
      `${leader.name} is read with ${describeValue(dialect.sep)} between its cells, but ` +
        `${describeValue(rival)} fits as well. The option sep names the delimiter.`,
    );
  }
  const syntax = { dialect, options };
  const leading = findTable(leader, syntax, undefined, fields, warn);
  const header = leading.hasHeader;
  const tables: Table[] = [];
  for (const file of files) {
    tables.push(file === leader ? leading : findTable(file, syntax, leading, fields, warn));
    if (endsInTotals(file, dialect.sep)) {
      const remedy = "It is read like any row: filter it out before you aggregate.";
      warn("CSV_TOTALS_ROW", `The last line of ${file.name} seems to hold totals. ${remedy}`);
    }
    yield TICK;
  }
  return { syntax, header, tables };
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
