import type { DataFrame } from "@foldframe/core/api";
import { categorical, continuous, MAX_COLORS, tooLarge, type Cell, type Chart } from "./chart";
import type { PlotOptions } from "./options";
import { sourceNamed, unsuitable, type Source } from "./source";

/** Each is an element of the SVG, which at this many is a few megabytes. */
const MAX_ROWS = 10_000;
const MAX_BARS = 500;
/** Up to this many numbers, such as the cylinders of a car, are better told apart than ranked. */
const FEW_VALUES = 10;

/** A chart with one mark for each row: a bar, a point or a corner of a line. */
export async function rowMarks(frame: DataFrame, options: PlotOptions): Promise<Chart> {
  const { kind } = options;
  const names = [options.x, options.y, options.color].filter((name) => name !== undefined);
  const sources = names.map((name) => sourceNamed(frame, name));
  const base = kind === "bar" ? baseOfBars(sources) : undefined;
  const cells = await readCells(frame, sources);
  const [x, y] = [0, 1].map((i) =>
    i === base || sources[i].measure === "text"
      ? categorical(sources[i], cells[i], MAX_BARS)
      : continuous(sources[i], cells[i]),
  );
  const undrawn = x.values.filter((value, i) => value === null || y.values[i] === null).length;
  if (sources.length === 2) return { x, y, undrawn };
  const isRanked =
    kind === "scatter" && new Set(cells[2].map((cell) => cell.position)).size > FEW_VALUES;
  const color = isRanked
    ? continuous(sources[2], cells[2])
    : categorical(sources[2], cells[2], MAX_COLORS);
  return { x, y, color, undrawn };
}

/** The axis on which bars stand: x, unless the numbers are only there. */
function baseOfBars([x, y]: readonly Source[]): number {
  const base = [y, x].findIndex(({ measure }) => measure === "integer" || measure === "number");
  if (base < 0) throw unsuitable(y, "The length of a bar is a number");
  return base;
}

async function readCells(frame: DataFrame, sources: readonly Source[]): Promise<Cell[][]> {
  const columns = sources.flatMap(({ position, label }, i) => [
    position.alias(`position${i}`),
    label.alias(`label${i}`),
  ]);
  const rows: Record<string, unknown>[] = await frame
    .select(...columns)
    .limit(MAX_ROWS + 1)
    .collectAsync();
  if (rows.length > MAX_ROWS) {
    throw tooLarge(
      `The frame has over ${MAX_ROWS} rows`,
      "Aggregate, filter or limit it first, or plot a histogram.",
    );
  }
  return sources.map((_, i) =>
    rows.map((row) => ({ position: row[`position${i}`], label: row[`label${i}`] }) as Cell),
  );
}
