import { col, lit, max, min, type DataFrame } from "@foldframe/core/api";
import { binsFor } from "./bins";
import { categorical, MAX_COLORS, tooLarge, type Cell, type Chart } from "./chart";
import type { PlotOptions } from "./options";
import { sourceNamed, unsuitable } from "./source";

const MAX_BINS = 1000;

type Count = Cell & { readonly bin: number | bigint | null; readonly count: number };

/** Counts the rows of each bin in two queries, one for the range, so a frame may be of any size. */
export async function histogram(frame: DataFrame, options: PlotOptions): Promise<Chart> {
  const { bins = 40 } = options;
  if (bins > MAX_BINS) throw tooLarge(`There are over ${MAX_BINS} bins`, "Ask for fewer.");
  const x = sourceNamed(frame, options.x);
  if (x.measure === "text") throw unsuitable(x, "A histogram counts numbers or times");
  const color = options.color === undefined ? undefined : sourceNamed(frame, options.color);

  const [range] = await frame
    .select(min(x.position).alias("least"), max(x.position).alias("most"))
    .collectAsync();
  const edges = binsFor(x, Number(range.least), Number(range.most), bins);
  const counts = (await frame
    .groupBy(
      edges.ofRow.alias("bin"),
      (color?.position ?? lit(0)).alias("position"),
      (color?.label ?? lit("")).alias("label"),
    )
    .count()
    .orderBy(col("label"), col("bin"))
    // Enough to see that there are too many colours, if there are.
    .limit((bins + 3) * (MAX_COLORS + 1))
    .collectAsync()) as Count[];
  const colors = color && categorical(color, counts, MAX_COLORS);
  const edge = (after: number): (number | null)[] =>
    counts.map(({ bin }) => (bin === null ? null : edges.startOf(Number(bin) + after)));
  return {
    x: { title: x.name, measure: x.measure, values: edge(0) },
    y: { title: "rows", measure: "integer", values: counts.map(({ count }) => count) },
    color: colors,
    ends: edge(1),
    undrawn: counts.reduce((sum, { bin, count }) => sum + (bin === null ? count : 0), 0),
  };
}
