import type { Field } from "@foldframe/core/data";
import type { Classifier } from "../cells/classifier";
import { bareCells, type SampleRecord } from "./sample";
import { isHeader, isValue } from "./first-line";

const MAX_TITLES = 30;

/** Whether `record` spells the names of `fields`, in any case. */
export function namesFields(
  { cells, used }: SampleRecord,
  fields: readonly Pick<Field, "name">[],
): boolean {
  const same = ({ name }: Pick<Field, "name">, i: number): boolean =>
    name.toLowerCase() === cells[i]?.toLowerCase();
  return used <= fields.length && fields.every(same);
}

/** How many of `records` are a title. Only a header shows where a title ends. */
export function countTitles(records: readonly SampleRecord[], classifier: Classifier): number {
  const comments = records.findIndex(({ cells }) => !cells[0].startsWith("#"));
  if (comments > 0 && records.length > comments + 1) {
    if (["surely", "likely"].includes(isHeader(records.slice(comments), classifier)))
      return comments;
  }
  const width = usualWidth(records);
  const first = records.findIndex((_, i) => startsTable(records.slice(i), width, classifier));
  if (first <= 0 || first > MAX_TITLES) return 0;
  const header = isHeader(records.slice(first), classifier);
  if (header === "surely") return first;
  const titles = records.slice(0, first);
  // Under one word, "Smith, John" is more likely a cell of one column than a header of two.
  const isProse = width === 2 && records[first].spacing.leading > 0;
  const standsApart = records[first].afterGap || (!isProse && titles.every((t) => t.filled === 1));
  if (records.length === first + 1 || header === "hardly" || header === "no") return 0;
  // Years or other numbers as names do not come about by chance.
  if (records[first].cells.some((cell) => isValue(cell, classifier))) return first;
  return standsApart &&
    (header === "likely" || records[first].afterGap || !isOneColumn(records, first))
    ? first
    : 0;
}

/** Whether the `titles` first records are more likely the start of one column, whose later cells are lists. */
function isOneColumn(records: readonly SampleRecord[], titles: number): boolean {
  const [name] = records[0].cells;
  const below = new Set(records.slice(titles + 1).flatMap(({ cells }) => cells));
  if (
    records
      .slice(0, titles + 1)
      .some(({ cells }) => cells.some((cell) => cell !== "" && below.has(cell)))
  )
    return true;
  return !name.includes(" ") && (titles > 1 || name === name.toLowerCase());
}

function startsTable(
  records: readonly SampleRecord[],
  width: number,
  classifier: Classifier,
): boolean {
  const [{ cells, filled }, ...rest] = records;
  if (cells.length < Math.max(2, width - 1)) return false;
  const usual = Math.max(0, ...rest.slice(0, 5).map((next) => next.filled));
  if (filled < usual) {
    // A spreadsheet pads its title with delimiters. But a header may lack the name of an index.
    const isSparse = filled === 1 ? cells[0] !== "" : filled * 2 < usual;
    if (isSparse || rest[0].afterGap) return false;
    const header = rest[0].filled === width ? isHeader(rest, classifier) : "no";
    const hasValues = rest[0].cells.some((cell) => isValue(cell, classifier));
    // This line names groups of the columns that the next one names.
    if (header === (hasValues ? "likely" : "surely")) return false;
  }
  return cells.length >= width || isHeader(records, classifier) === "surely";
}

/** The commonest count of cells. Of two that are as common, the larger. */
function usualWidth(records: readonly SampleRecord[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of records) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** As in Spark: an empty name is `_c` and its position, and names that repeat get their positions. */
export function columnNames(cells: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const cell of cells)
    counts.set(cell.toLowerCase(), (counts.get(cell.toLowerCase()) ?? 0) + 1);
  return cells.map((cell, i) => {
    if (cell !== "" && counts.get(cell.toLowerCase()) === 1) return cell;
    let name = `${cell || "_c"}${i}`;
    while (counts.has(name.toLowerCase())) name += "_";
    counts.set(name.toLowerCase(), 0);
    return name;
  });
}

/** For each column, whether most cells look like values, so that a user will not expect it to be text. */
export function typedColumns(
  rows: readonly SampleRecord[],
  width: number,
  classifier: Classifier,
): boolean[] {
  const bare = bareCells(rows);
  // Where numbers are bare, as in R's files, quotes say that a cell such as "207" is text.
  const hasBareNumbers = [...bare].some((cell) => /^-?[\d.]+$/.test(cell));
  return Array.from({ length: width }, (_, column) => {
    const cells = rows.map(({ cells }) => cells[column] ?? "").filter((cell) => cell !== "");
    if (hasBareNumbers && cells.some((cell) => /^\d+$/.test(cell) && !bare.has(cell))) return false;
    return cells.filter((cell) => isValue(cell, classifier)).length * 2 > cells.length;
  });
}

/** R writes the names of its rows in a first column that the header leaves out. This gives it an empty name. */
export function withRowNames(records: readonly SampleRecord[]): readonly SampleRecord[] {
  const [first, ...rows] = records;
  const isOneShort =
    rows.length > 1 &&
    first.cells.length > 1 &&
    rows.every(({ cells }) => cells.length === first.cells.length + 1) &&
    rows.filter(({ used }) => used > first.cells.length).length * 2 > rows.length &&
    new Set(rows.map(({ cells }) => cells[0])).size === rows.length &&
    first.cells.every((cell) => /^\D/.test(cell));
  return isOneShort
    ? [{ ...first, cells: ["", ...first.cells], used: first.used + 1 }, ...rows]
    : records;
}

/** R quotes every text, so among such cells a bare `NA` is none. */
export function isFromR(
  [first, ...rows]: readonly SampleRecord[],
  classifier: Classifier,
): boolean {
  const isPlain = (cell: string): boolean => cell === "NA" || isValue(cell, classifier);
  const quotesAll =
    first.bare.length === 0 && first.cells.some((name) => /^[a-z][\w.]*$/i.test(name));
  return quotesAll && rows.every(({ bare }) => bare.every(isPlain));
}

/** The first of some cells that two numbers such as 1.1 and 1.10, or the column's name, show to be a version. */
export function versionAmong(name: string, cells: readonly string[]): string | undefined {
  const filled = cells.filter((cell) => cell !== "");
  if (!filled.every((cell) => /^\d+(\.\d+)?$/.test(cell))) return undefined;
  const isNamed = /version|release|revision|^ver$|section|chapter/i.test(name);
  return filled.find(
    (cell) => /\.[1-9]0$/.test(cell) && (isNamed || filled.includes(cell.slice(0, -1))),
  );
}
