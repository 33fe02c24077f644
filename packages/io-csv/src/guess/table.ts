import { isDeepStrictEqual } from "node:util";
import { describeValue } from "@foldframe/core/base";
import type { Field } from "@foldframe/core/data";
import { describePlace, lineAt, type TextFile } from "@foldframe/io";
import { Classifier } from "../cells/classifier";
import type { Syntax } from "../records/record-cursor";
import type { Warn } from "../warnings";
import { readPreamble } from "./find-dialect";
import { countTitles, namesFields, withRowNames } from "./heading";
import { sampleOf, type SampleRecord } from "./sample";
import type { ReadOptions } from "../read-options";
import { isHeader, isValue, type Likelihood } from "./first-line";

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
  /** The first rows, if this is the leading file. */
  readonly rows: readonly SampleRecord[];
}

/** Finds the title and the header. Whether there is one follows the `leader`, the first file's table. `next` is the first line of another file. */
export function findTable(
  file: TextFile,
  syntax: Syntax,
  leader: Table | undefined,
  fields: readonly Field[] | undefined,
  warn: Warn,
  next?: () => SampleRecord | undefined,
): Table {
  const { options } = syntax;
  const header = leader?.hasHeader ?? options.header;
  const classifier = new Classifier(options);
  const { end } = readPreamble(file, options);
  // Of thousands of files, one that starts just as the first does needs no second look.
  const [line] = leader?.hasHeader ? sampleOf(file, syntax, end, 1) : [];
  if (line?.start === 0 && line.used === leader!.width && isDeepStrictEqual(line, leader!.first)) {
    return { ...leader!, file, rows: [] };
  }
  const all = sampleOf(file, syntax, end);
  const isNamed = fields !== undefined && all.length > 0 && namesFields(all[0], fields);
  const mayHaveTitle = options.skipRows === undefined && header !== false && !isNamed;
  const titles = mayHaveTitle ? countTitles(all, classifier) : 0;
  const records = header === false ? all : withRowNames(all.slice(titles));
  const first = records.at(0);
  if (first === undefined) {
    return {
      file,
      start: end,
      skippedLines: 0,
      first,
      hasHeader: header ?? false,
      width: 0,
      rows: [],
    };
  }
  const likelihood =
    header === undefined && titles === 0
      ? judge(records, fields, classifier, options, next)
      : "surely";
  const hasHeader = header ?? !["hardly", "no"].includes(likelihood);
  const skippedLines = lineAt(file, hasHeader ? first.start : end) - 1;
  const place = (): string => describePlace(file, first.start);
  if (likelihood === "perhaps" || likelihood === "hardly") {
    const [is, other] = hasHeader ? ["the header", "a row"] : ["a row", "the header"];
    warn(
      "CSV_AMBIGUOUS_HEADER",
      `${describeValue(first.cells.join(syntax.dialect.sep))} at ${place()} is taken to be ${is}. If it is ` +
        `${other}, set the option header to ${!hasHeader}; either value ends this warning.`,
    );
  }
  if (titles > 0) {
    warn(
      "CSV_TITLE_SKIPPED",
      `The header is taken to be ${place()}, and what stands above it, from ` +
        `${describeValue(all[0].cells[0])} on, is skipped. If those lines belong to the table, set the option skipRows to 0.`,
    );
  }
  if (first !== all[titles] && fields === undefined) {
    warn(
      "CSV_UNNAMED_COLUMN",
      `The header at ${place()} has one cell fewer than the rows. As R writes it, the first column ` +
        "is taken to hold the names of the rows, and is called _c0. If another lacks its name, give a schema.",
    );
  }
  // A delimiter at the end of every line would make a last column with no name and no value.
  const used = hasHeader && records.length > 1 ? Math.max(...records.map((r) => r.used)) : Infinity;
  const width = Math.min(first.cells.length, used);
  const rows = leader ? [] : records.slice(Number(hasHeader));
  const comment = all
    .slice(titles)
    .find(
      ({ cells }) => /^#(\s|#|$)/.test(cells[0]) && (cells[0].length > 1 || cells.length === 1),
    );
  if (
    comment &&
    options.comment === "" &&
    records.some(({ cells }) => cells.length !== comment.cells.length)
  ) {
    warn(
      "CSV_COMMENT_LINES",
      `${describeValue(comment.cells[0])} at ${describePlace(file, comment.start)} looks like a comment, but is ` +
        'read as a record. To skip such lines, set the option comment to "#".',
    );
  }
  return { file, start: hasHeader ? first.end : end, skippedLines, first, hasHeader, width, rows };
}

function judge(
  records: readonly SampleRecord[],
  fields: readonly Field[] | undefined,
  classifier: Classifier,
  { mergeSchema }: ReadOptions,
  next?: () => SampleRecord | undefined,
): Likelihood {
  const { cells } = records[0];
  const alone = isHeader(records, classifier);
  const sharedWith = (names: readonly string[]): number => {
    const known = new Set(names.map((name) => name.toLowerCase()));
    return cells.filter((cell) => known.has(cell.toLowerCase())).length;
  };
  if (fields !== undefined) {
    const shared = sharedWith(fields.map(({ name }) => name));
    if (namesFields(records[0], fields) || shared * 2 > cells.length) return "surely";
    const hasValues = cells.some((cell) => isValue(cell, classifier));
    if (alone === "surely" && (!hasValues || shared > 0)) return alone;
    return shared > 0 || (hasValues && alone !== "no") ? "hardly" : "no";
  }
  const other = alone === "perhaps" || alone === "hardly" ? next?.() : undefined;
  if (other === undefined) return alone;
  // Files that start alike have a header, and those that do not have none.
  const shared = sharedWith(other.cells);
  return shared === cells.length ? "surely" : mergeSchema ? alone : "no";
}
