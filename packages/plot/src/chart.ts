import { FoldframeError } from "@foldframe/core/base";
import type { Source } from "./source";

/** One value of a source in one row. */
export interface Cell {
  readonly position: number | null;
  readonly label: string | null;
}

/** What a channel of a chart measures. */
export interface Channel {
  readonly title: string;
  readonly measure: Source["measure"];
  /** One for each mark. Null leaves the mark out, and breaks a line. */
  readonly values: readonly (number | null)[];
  /** For categories: their names, of which `values` are the positions. */
  readonly labels?: readonly string[];
}

/** The marks of a chart, as numbers. */
export interface Chart {
  readonly x: Channel;
  readonly y: Channel;
  readonly color?: Channel;
  /** For a histogram: where each bin ends, which starts at its `x`. */
  readonly ends?: readonly (number | null)[];
  /** The rows that have no place on an axis. */
  readonly undrawn: number;
}

/** More cannot be told apart. */
export const MAX_COLORS = 20;

export function continuous({ name, measure }: Source, cells: readonly Cell[]): Channel {
  return { title: name, measure, values: cells.map((cell) => cell.position) };
}

/** Numbers and times ascend, text keeps the order of the rows, and null is the last category. */
export function categorical(source: Source, cells: readonly Cell[], most: number): Channel {
  const positions = new Map(cells.map(({ label, position }) => [label, position]));
  if (positions.size > most) {
    const name = JSON.stringify(source.name);
    throw tooLarge(`The column ${name} has over ${most} values`, "Group or filter them first.");
  }
  const rank = (label: string | null): number =>
    label === null ? Infinity : (positions.get(label) ?? Number.MAX_VALUE);
  const labels = [...positions.keys()].sort((a, b) => rank(a) - rank(b));
  return {
    title: source.name,
    measure: source.measure,
    values: cells.map((cell) => labels.indexOf(cell.label)),
    labels: labels.map((label) => label ?? "NULL"),
  };
}

export function tooLarge(what: string, remedy: string): FoldframeError {
  return new FoldframeError("CHART_TOO_LARGE", `${what}, too many for a chart. ${remedy}`);
}
