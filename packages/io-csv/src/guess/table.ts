import { describeValue, FoldframeError } from "@foldframe/core/base";
import type { Field } from "@foldframe/core/data";
import { describePlace, lineAt, type TextFile } from "@foldframe/io";
import { Classifier } from "../cells/classifier";
import type { Syntax } from "../records/record-cursor";
import type { Warn } from "../warnings";
import { readPreamble } from "./find-dialect";
import { countTitles, isHeader, isValue, looksTyped, namesFields } from "./heading";
import { sampleOf, type SampleRecord } from "./sample";

/** Where in a file the rows are. */
export interface Table {
  readonly file: TextFile;
  /** The offset of the first row. */
  readonly start: number;
  readonly skippedLines: number;
  /** The header, or else the first row. An empty file has neither. */
  readonly first: SampleRecord | undefined;
  readonly hasHeader: boolean;
  /** The count of columns. */
  readonly width: number;
  /** For each column, whether its first cells are mostly numbers, dates or booleans. */
  readonly typed: readonly boolean[];
}

const TYPED_ROWS = 20;

/** Finds the title and the header. Whether there is one follows the `leader`, the first file's table. */
export function findTable(
  file: TextFile,
  syntax: Syntax,
  leader: Table | undefined,
  fields: readonly Field[] | undefined,
  warn: Warn,
): Table {
  const { options } = syntax;
  const header = leader?.hasHeader ?? options.header;
  const classifier = new Classifier(options);
  const { end } = readPreamble(file, options);
  const all = sampleOf(file, syntax, end);
  const isNamed = fields !== undefined && all.length > 0 && namesFields(all[0], fields);
  const mayHaveTitle = options.skipRows === undefined && header !== false && !isNamed;
  const titles = mayHaveTitle ? countTitles(all, classifier) : 0;
  const records = all.slice(titles);
  const first = records.at(0);
  if (first === undefined) {
    return {
      file,
      start: end,
      skippedLines: 0,
      first,
      hasHeader: header ?? false,
      width: 0,
      typed: [],
    };
  }
  const hasHeader = header ?? (titles > 0 || looksLikeHeader(records, fields, classifier));
  const skippedLines = lineAt(file, hasHeader ? first.start : end) - 1;
  if (titles > 0) {
    warn(
      "CSV_TITLE_SKIPPED",
      `The header is taken to be ${describePlace(file, first.start)}, and what stands above it, from ` +
        `${describeValue(all[0].cells[0])} on, is skipped. The option skipRows says how many lines to skip.`,
    );
  }
  // A delimiter at the end of every line would make a last column with no name and no value.
  const used = hasHeader && records.length > 1 ? Math.max(...records.map((r) => r.used)) : Infinity;
  const width = Math.min(first.cells.length, used);
  const rows = records.slice(Number(hasHeader), TYPED_ROWS);
  const typed = leader?.typed ?? first.cells.map((_, i) => looksTyped(rows, i, classifier));
  return { file, start: hasHeader ? first.end : end, skippedLines, first, hasHeader, width, typed };
}

function looksLikeHeader(
  records: readonly SampleRecord[],
  fields: readonly Field[] | undefined,
  classifier: Classifier,
): boolean {
  if (fields === undefined) return isHeader(records, classifier) !== "no";
  const { cells } = records[0];
  if (namesFields(records[0], fields)) return true;
  if (cells.some((cell) => isValue(cell, classifier))) return false;
  const names = new Set(fields.map(({ name }) => name.toLowerCase()));
  const known = cells.filter((cell) => names.has(cell.toLowerCase()));
  return known.length * 2 > cells.length || isHeader(records, classifier) === "surely";
}

/** Columns are matched by position, so a header that says otherwise is refused, or reported. */
export function checkHeader(
  { file, first, hasHeader }: Table,
  fields: readonly Field[],
  isDeclared: boolean,
  { options }: Syntax,
  warn: Warn,
): void {
  if (!hasHeader || first === undefined || options.enforceSchema === true) return;
  if (namesFields(first, fields)) return;
  const fact =
    `The header of ${file.name} is ${describeValue(first.cells.join(", "))}, but the ` +
    `${isDeclared ? "schema" : "first file"} has ${describeValue(fields.map((f) => f.name).join(", "))}.`;
  const remedy = "Set the option enforceSchema to true if the columns match by position.";
  if (!isDeclared || options.enforceSchema === false) {
    throw new FoldframeError("CSV_HEADER_MISMATCH", `${fact} ${remedy}`);
  }
  warn("CSV_HEADER_MISMATCH", `${fact} That line is skipped as a header. ${remedy}`);
}
