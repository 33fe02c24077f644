import {
  invalidArgument,
  requireInteger,
  requireOptions,
  requireString,
} from "@foldframe/core/api";

/** What `plot` draws. `Name` is the whole name of a column, never a path or an expression. */
export interface PlotOptions<Name extends string = string> {
  readonly kind: "bar" | "line" | "scatter" | "histogram";
  readonly x: Name;
  /** Needed by every kind but a histogram, whose height is the number of rows. */
  readonly y?: Name;
  /** Gives each of its values a colour. */
  readonly color?: Name;
  readonly title?: string;
  /** In pixels, without the axes and the legend; 520 by default. */
  readonly width?: number;
  /** In pixels, without the axes and the title; 260 by default. */
  readonly height?: number;
  /** The most bins of a histogram, 40 by default. Their edges are round numbers. */
  readonly bins?: number;
}

const KINDS = ["bar", "line", "scatter", "histogram"];

export function checkOptions(options: PlotOptions): void {
  requireOptions(options, "plot", ["kind", "x", "y", "color", "title", "width", "height", "bins"]);
  const { kind, x, y, bins } = options;
  if (!KINDS.includes(kind)) {
    throw invalidArgument("The option kind", `one of ${KINDS.join(", ")}`, kind);
  }
  requireString(x, "The option x");
  if (kind !== "histogram") {
    requireString(y, "The option y");
    if (bins !== undefined)
      throw invalidArgument("The option bins", `left out of a ${kind} chart`, bins);
  } else if (y !== undefined) {
    throw invalidArgument("The option y", "left out of a histogram, which counts rows", y);
  }
  for (const name of ["color", "title"] as const) {
    if (options[name] !== undefined) requireString(options[name], `The option ${name}`);
  }
  for (const name of ["width", "height", "bins"] as const) {
    if (options[name] !== undefined) requireInteger(options[name], `The option ${name}`, 2);
  }
}
