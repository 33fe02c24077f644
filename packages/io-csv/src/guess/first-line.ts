// Whether the first line of a table names its columns, or is a row like the others.
import type { Classifier } from "../cells/classifier";
import { DATE_KINDS, Kind, missingKind, NUMBER_KINDS } from "../cells/kinds";
import { bareCells, type SampleRecord } from "./sample";

/** The first three mean a header. The user is told of "perhaps" and of "hardly". */
export type Likelihood = "surely" | "likely" | "perhaps" | "hardly" | "no";

/** Parts of the names that columns often have. */
const HEADINGS = new Set(
  `account action address age amount answer area author body brand category city class code col color
  colour column comment company content count country county currency customer date day department
  desc description email end event field file first from gender group id index item key kind label
  lang language last level link location message model month name note number order owner path phone
  place player price product qty question rank region result role score sex size sku source start
  state status street subject tag target team term text time title to token topic total town type
  unit url user username value version who word year zip`.split(/\s+/),
);
const ROWS = 20;

/** Whether `cell` is a number, a date or a boolean, or a code made of digits. */
export function isValue(cell: string, classifier: Classifier): boolean {
  return /^\d+$/.test(cell) || familyOf(cell, classifier) !== undefined;
}

/** A cell of the first line, and some of those below it that are not empty. */
interface Column {
  readonly head: string;
  readonly below: readonly string[];
}

export function isHeader(
  [first, ...rows]: readonly SampleRecord[],
  classifier: Classifier,
): Likelihood {
  const value = (cell: string): boolean => isValue(cell, classifier);
  const family = (cell: string): number | undefined => familyOf(cell, classifier);
  const columns = first.cells.map((head, i): Column => {
    const cells = rows.map(({ cells }) => cells[i] ?? "");
    return {
      head,
      below: cells.filter((cell) => cell !== "" && !missingKind(cell)).slice(0, ROWS),
    };
  });
  const values = columns.filter(({ head }) => value(head));
  const words = columns.filter(({ head }) => head !== "" && !value(head) && !missingKind(head));
  const headsValues = words.some(({ below }) => below.length > 0 && below.every(value));
  if (headsValues && values.length * 2 <= columns.length) return "surely";
  const isUnlike = ({ head, below }: Column): boolean =>
    below.length > 0 &&
    family(head) !== undefined &&
    below.every((cell) => (family(cell) ?? family(head)) !== family(head));
  if (values.some(isUnlike)) return "surely";
  // R, pandas and others quote every name, and no number.
  if (first.bare.length === 0) {
    const bare = bareCells(rows);
    const isBareValue = (cell: string): boolean => value(cell) && bare.has(cell);
    if (values.some(({ below }) => below.length > 0 && below.every(isBareValue))) return "surely";
  }
  if (headsValues) return "likely";
  const isNamed = words.some(isName);
  if (values.length === 0)
    return isNamed || rows.length === 0 || words.length === 0 ? "likely" : "perhaps";
  return numbersAsNames(
    values,
    isNamed || (columns.length > 1 && columns[0].head === "" && columns[0].below.length > 0),
  );
}

/** For a line whose values are of the same kinds as those below. `isNamed` if its other cells suggest a header. */
function numbersAsNames(columns: readonly Column[], isNamed: boolean): Likelihood {
  const heads = columns.map(({ head }) => head);
  if (new Set(heads).size < heads.length) return "no";
  // The classes of a cross-tabulation rise.
  if (
    isNamed &&
    heads.length > 3 &&
    heads.every((head, i) => i === 0 || Number(head) > Number(heads[i - 1]))
  ) {
    const rises = (row: number): boolean =>
      columns.every(
        ({ below }, i) => i === 0 || Number(below[row]) > Number(columns[i - 1].below[row]),
      );
    if (columns[0].below.length > 0 && !columns[0].below.some((_, row) => rises(row)))
      return "perhaps";
  }
  if (!heads.every((head) => /^\d+$/.test(head)))
    return isNamed && columns[0].below.length > 0 ? "hardly" : "no";
  const rows = columns[0].below.map((_, row) => columns.map(({ below }) => below[row] ?? ""));
  const areYears = heads.every(isYear);
  const step = stepOf(heads);
  if (areYears && [1, -1, 5, 10].includes(step) && !rows.some((row) => row.every(isYear)))
    return "likely";
  if (rows.length === 0) return "no";

  const isOverFractions = ({ below }: Column): boolean =>
    below.length > 0 && below.every((cell) => /\d[.,]\d/.test(cell));
  const overFractions = columns.every(isOverFractions);
  const standsOut = columns.every(({ head, below }) => {
    const sizes = below.map((cell) => Math.abs(Number(cell)) / Number(head));
    return sizes.every((size) => size > 3) || sizes.every((size) => size < 1 / 3);
  });
  const counts = step === 1 && Number(heads[0]) <= 1 && !rows.some((row) => stepOf(row) === 1);
  const isYearly = areYears && !rows.some((row) => row.some(isYear));
  const signs = [
    isNamed,
    counts ? columns.some(isOverFractions) : overFractions,
    isYearly,
    isYearly && standsOut,
    counts,
  ].filter(Boolean).length;
  if (signs >= 2) return signs > 2 ? "likely" : "perhaps";
  const isStriking = isNamed
    ? standsOut
    : overFractions
      ? rows.length * heads.length >= 6
      : isYearly || counts;
  return isStriking ? "hardly" : "no";
}

/** Whether a word is more like the name of a column than like the words below it. */
function isName({ head, below }: Column): boolean {
  if (below.includes(head)) return false;
  const parts = head
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .split(/[^a-z\xc0-\uffff]+/);
  const isUsual =
    parts.length <= 4 &&
    parts.some((part) => HEADINGS.has(part) || HEADINGS.has(part.replace(/s$/, "")));
  if (isUsual && !/[@/]/.test(head)) return true;
  const shapes = new Set(below.map(shapeOf));
  if (/^([a-z]|_?c\d+|[VX]\d+)$/.test(head)) return true;
  return (
    below.length > 1 &&
    !shapes.has(shapeOf(head)) &&
    (shapes.size === 1 || /^[a-z]\w*$/.test(head)) &&
    !/\d/.test(head)
  );
}

function shapeOf(word: string): string {
  if (/[\d@]/.test(word)) return "code";
  if (word[0] === word[0].toLowerCase()) return "lower";
  return word === word.toUpperCase() ? "upper" : "title";
}

function familyOf(cell: string, classifier: Classifier): number | undefined {
  const kinds = cell === "" || cell.length > 100 ? Kind.TEXT : classifier.kindsOfText(cell);
  return [Kind.BOOLEAN, NUMBER_KINDS, DATE_KINDS].find((family) => kinds & family);
}

function isYear(cell: string): boolean {
  return /^(19|20)\d\d$/.test(cell);
}

/** What two or more numbers rise by, or NaN if that changes. */
function stepOf(cells: readonly string[]): number {
  const step = Number(cells[1]) - Number(cells[0]);
  return cells.every((cell, i) => Number(cell) === Number(cells[0]) + i * step) ? step : NaN;
}
