import type { Field } from "@foldframe/core";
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
  const first = records.findIndex(({ cells, filled }, i) => {
    const usual = Math.max(0, ...records.slice(i + 1, i + 6).map((next) => next.filled));
    // A spreadsheet pads its title with delimiters. A header may lack the name of an index.
    const isSparse = filled === 1 ? cells[0] !== "" && usual > 1 : filled * 2 < usual;
    const isAlone = records[i + 1]?.afterGap && filled < usual;
    return cells.length >= width - 1 && cells.length > 1 && !isSparse && !isAlone
      ? cells.length >= width || isHeader(records.slice(i), classifier) === "surely"
      : false;
  });
  if (first <= 0 || first > MAX_TITLES) return 0;
  const header = isHeader(records.slice(first), classifier);
  if (header === "surely") return first;
  const titles = records.slice(0, first);
  const standsApart = records[first].afterGap || (width > 2 && titles.every((t) => t.filled === 1));
  return header === "perhaps" && standsApart && records.length > first + 1 ? first : 0;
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
