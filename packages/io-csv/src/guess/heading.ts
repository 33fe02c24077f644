import type { Field } from "@foldframe/core/data";
import type { Classifier } from "../cells/classifier";
import { Kind } from "../cells/kinds";
import type { SampleRecord } from "./sample";

const MAX_TITLES = 30;

/** Whether `cell` is a number, a date or a boolean, or a code made of digits. */
export function isValue(cell: string, classifier: Classifier): boolean {
  return /^\d+$/.test(cell) || (cell !== "" && !isWord(cell, classifier));
}

function isWord(cell: string, classifier: Classifier): boolean {
  return cell.length > 100 || (classifier.kindsOfText(cell) & (Kind.TEXT | Kind.MISSING)) !== 0;
}

/** Whether `record` spells the names of `fields`, in any case. */
export function namesFields({ cells, used }: SampleRecord, fields: readonly Field[]): boolean {
  const same = ({ name }: Field, i: number): boolean =>
    name.toLowerCase() === cells[i]?.toLowerCase();
  return used <= fields.length && fields.every(same);
}

/** How many of `records` are a title. Only a header shows where a title ends. */
export function countTitles(records: readonly SampleRecord[], classifier: Classifier): number {
  const width = usualWidth(records);
  const first = records.findIndex((_, i) => startsTable(records.slice(i), width, classifier));
  if (first <= 0 || first > MAX_TITLES) return 0;
  const header = isHeader(records.slice(first), classifier);
  if (header === "surely") return first;
  const titles = records.slice(0, first);
  // Under one word, "Smith, John" is more likely a cell of one column than a header of two.
  const isProse = width === 2 && records[first].spacing.leading > 0;
  const standsApart = records[first].afterGap || (!isProse && titles.every((t) => t.filled === 1));
  return header === "perhaps" && standsApart && records.length > first + 1 ? first : 0;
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
    const namesGroups =
      rest[0].filled === width && !rest[0].cells.some((cell) => isValue(cell, classifier));
    if (namesGroups && isHeader(rest, classifier) === "surely") return false;
  }
  return cells.length >= width || isHeader(records, classifier) === "surely";
}

/** The commonest count of cells. Of two that are as common, the larger. */
function usualWidth(records: readonly SampleRecord[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of records) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** Whether the first of `records` is a header: surely if it has a word above a column of values. */
export function isHeader(
  [first, ...rows]: readonly SampleRecord[],
  classifier: Classifier,
): "surely" | "perhaps" | "no" {
  const values = first.cells.filter((cell) => isValue(cell, classifier));
  const headsValues = first.cells.some((cell, i) => {
    if (cell === "" || isValue(cell, classifier)) return false;
    if (classifier.kindsOfText(cell) === Kind.MISSING) return false;
    const below = rows.map(({ cells }) => cells[i] ?? "").filter((text) => text !== "");
    return below.length > 0 && below.slice(0, 20).every((text) => isValue(text, classifier));
  });
  if (headsValues && values.length * 2 <= first.cells.length) return "surely";
  return headsValues || values.length === 0 || areYears(values) ? "perhaps" : "no";
}

/** As in `country,2022,2023`. */
function areYears(values: readonly string[]): boolean {
  const step = Number(values[1]) - Number(values[0]);
  const follows = (value: string, i: number): boolean =>
    /^(19|20)\d\d$/.test(value) && Number(value) === Number(values[0]) + i * step;
  return [1, -1, 5, 10].includes(step) && values.every(follows);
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

/** An amount with a currency or a percent sign, in brackets, or with its minus sign last. */
const AMOUNT = /^[-(]?\p{Sc}? ?-?\d[\d.,]* ?[\p{Sc}%)-]?$/u;

/** Whether most cells of `column` look like values, so that a user will not expect it to be text. */
export function looksTyped(
  rows: readonly SampleRecord[],
  column: number,
  classifier: Classifier,
): boolean {
  const cells = rows.map(({ cells }) => cells[column] ?? "").filter((cell) => cell !== "");
  const typed = cells.filter((cell) => AMOUNT.test(cell) || isValue(cell, classifier));
  return typed.length * 2 > cells.length;
}
