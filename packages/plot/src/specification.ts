// Users' text never becomes a field name or part of an expression, where Vega would read its dots,
// brackets and quotes: the data are numbers under fixed names, and labels are looked up by number.
import type { Channel, Chart } from "./chart";
import type { PlotOptions } from "./options";

type Part = Record<string, unknown>;

const MARKS: Record<PlotOptions["kind"], Part> = {
  bar: { type: "bar" },
  line: { type: "line", strokeWidth: 1.75, strokeJoin: "round" },
  scatter: { type: "circle", size: 36, opacity: 0.7 },
  histogram: { type: "bar", binSpacing: 0.5 },
};

/** The chart has its own white ground, so that it reads the same on any page. */
const STYLE = {
  background: "white",
  padding: 12,
  aria: false,
  font: "system-ui, sans-serif",
  view: { stroke: null },
  title: { anchor: "start", fontSize: 14, subtitleColor: "#666", offset: 10 },
  axis: { gridColor: "#eee", domainColor: "#aaa", tickColor: "#aaa", labelFontSize: 11 },
  legend: { labelFontSize: 11, symbolOpacity: 1 },
};

/** About the pixels that a character of a label takes. */
const CHARACTER_WIDTH = 6.5;
/** A line of no more points than this marks each, so that one between two gaps can be seen. */
const FEW_POINTS = 60;

/** The Vega-Lite specification of `chart`. */
export function specification(chart: Chart, options: PlotOptions): Part {
  const { kind, title, width = 520, height = 260 } = options;
  const { x, y, color, ends, undrawn } = chart;
  const values = x.values.map((start, i) => ({
    x: start,
    y: y.values[i],
    ...(color && { color: color.values[i] }),
    ...(ends && { end: ends[i] }),
  }));
  const fromZero = kind === "bar" || kind === "histogram";
  const encoding: Record<string, Part> = {
    x: axisOf("x", x, width, kind === "bar"),
    y: axisOf("y", y, height, fromZero),
    ...(color && { color: legendOf(color) }),
  };
  if (ends) {
    encoding.x.bin = "binned";
    encoding.x.axis = { ...(encoding.x.axis as Part), tickCount: Math.ceil(width / 60) };
    encoding.x2 = { field: "end" };
    encoding.y.stack = "zero";
  }
  return {
    width,
    height,
    config: STYLE,
    title: heading(title, undrawn),
    params: Object.entries({ x, y, color }).flatMap(([field, channel]) =>
      channel?.labels ? { name: `${field}Labels`, value: channel.labels.map(printable) } : [],
    ),
    // Only a null y has a meaning, as a gap in a line.
    data: { values: values.filter((row) => row.x !== null && (row.y !== null || kind === "line")) },
    mark: {
      ...MARKS[kind],
      ...(kind === "line" && values.length <= FEW_POINTS && { point: true }),
      ...(kind === "scatter" && { invalid: "show" }),
    },
    encoding,
  };
}

function heading(title: string | undefined, undrawn: number): Part | undefined {
  const note = `${undrawn} ${undrawn === 1 ? "row has" : "rows have"} no value to draw`;
  if (title) return { text: printable(title), ...(undrawn > 0 && { subtitle: note }) };
  // Vega-Lite drops a subtitle that has no title.
  return undrawn > 0 ? { text: note, fontSize: 12, fontWeight: 400, color: "#666" } : undefined;
}

function axisOf(field: "x" | "y", channel: Channel, pixels: number, zero: boolean): Part {
  const { labels, measure } = channel;
  const common = { field, title: printable(channel.title) };
  if (labels) {
    const longest = Math.max(...labels.map((label) => label.length));
    const crowded = field === "x" && longest * CHARACTER_WIDTH > pixels / labels.length - 4;
    const axis = {
      labelExpr: `${field}Labels[datum.value]`,
      labelLimit: 240,
      labelAngle: crowded ? -45 : 0,
      // Slanted labels overlap only as boxes, which is all that Vega compares.
      values: everyNth(labels.length, Math.ceil((labels.length * (crowded ? 16 : 12)) / pixels)),
    };
    return { ...common, type: "ordinal", axis };
  }
  if (measure === "time") return { ...common, type: "temporal", scale: { type: "utc" } };
  return { ...common, type: "quantitative", scale: { zero }, axis: numberTicks(channel) };
}

function legendOf(channel: Channel): Part {
  const { labels, measure } = channel;
  const common = { field: "color", title: printable(channel.title) };
  if (labels) {
    const scale = { scheme: labels.length > 10 ? "tableau20" : "tableau10" };
    return { ...common, type: "nominal", scale, legend: { labelExpr: "colorLabels[datum.value]" } };
  }
  const condition = { test: "datum.color === null", value: "#bbb" };
  const scale = { scheme: "viridis", ...(measure === "time" && { type: "utc" }) };
  return { ...common, type: measure === "time" ? "temporal" : "quantitative", scale, condition };
}

/** Whole numbers get whole ticks, years no comma, and very large or small numbers an exponent. */
function numberTicks({ measure, values }: Channel): Part {
  const largest = values.reduce<number>((most, value) => Math.max(most, Math.abs(value ?? 0)), 0);
  if (largest >= 1e15 || (largest > 0 && largest < 1e-5)) return { format: "~e" };
  if (measure !== "integer") return {};
  return { tickMinStep: 1, format: largest < 2200 ? "d" : ",d" };
}

function everyNth(count: number, step: number): number[] {
  return Array.from({ length: count }, (_, i) => i).filter((i) => i % step === 0);
}

/** XML has no way to write most control characters, or half of a surrogate pair. */
function printable(text: string): string {
  return text.replace(/\s/g, " ").replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD");
}
