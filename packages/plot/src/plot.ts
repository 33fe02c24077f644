import { DataFrame, invalidArgument, type Columns, type TypedFrame } from "@foldframe/core/api";
import type { Chart } from "./chart";
import { histogram } from "./histogram";
import { checkOptions, type PlotOptions } from "./options";
import { loadRenderer } from "./renderer";
import { rowMarks } from "./row-marks";
import { specification } from "./specification";

/**
 * Draws a chart of `frame` and gives it as SVG text. It needs the packages vega and vega-lite.
 *
 * @example
 * tslab.display.svg(await plot(sales, { kind: "line", x: "day", y: "total", color: "shop" }));
 */
export function plot<Frame extends TypedFrame>(
  frame: Frame,
  options: PlotOptions<keyof Columns<Frame> & string>,
): Promise<string>;
export async function plot(frame: unknown, options: PlotOptions): Promise<string> {
  if (!(frame instanceof DataFrame)) throw invalidArgument("What is plotted", "a DataFrame", frame);
  checkOptions(options);
  // Before the query, which may be long.
  const render = await loadRenderer();
  return render(specification(await chartOf(frame as DataFrame, options), options));
}

/** Runs the queries for a chart. */
export function chartOf(frame: DataFrame, options: PlotOptions): Promise<Chart> {
  return options.kind === "histogram" ? histogram(frame, options) : rowMarks(frame, options);
}
