import { runBlocking, type Job } from "../../../base";
import { textFormatter, valuesOf } from "../../../data";
import { limit, narrow } from "../../../plan";
import { tableHtml, type TypedPreview } from "../../display/table-html";
import { tableText } from "../../display/table-text";
import type { Watcher } from "../../session/reporting";
import type { FrameState } from "../frame-state";
import { requireInteger, requireOptions } from "../invalid-argument";

/** How much of a frame `toHTML` shows. `Infinity` lifts a limit. */
export interface HtmlOptions {
  /** The most rows, 20 by default. */
  readonly rows?: number;
  /** The most columns, 20 by default. */
  readonly columns?: number;
  /** The most characters of a name or a cell, 50 by default. A number is never cut. */
  readonly truncate?: number;
}

/** The first `count` rows as text. */
export function preview(frame: FrameState, count: number): TypedPreview {
  return runBlocking(previewing(frame, count, Infinity));
}

/** Fetches one row more than `count`, to learn whether there are more, of the first columns. */
export function* previewing(
  { context, relation }: FrameState,
  count: number,
  maxColumns: number,
  watch?: Watcher,
): Job<TypedPreview> {
  const output = relation.plan.output.slice(0, maxColumns);
  const plan = limit(narrow(relation.plan, output), count + 1);
  const table = yield* context.runner.materialize(plan, "show()", watch);
  const types = output.map((column) => column.type);
  const formats = types.map((type) => textFormatter(type, context.settings, "show"));
  const columns = types.map((type, c) => valuesOf(table.columns[c], type));
  const length = Math.min(count, table.length);
  const rows = Array.from({ length }, (_, row) => columns.map((values) => values[row]));
  return {
    names: output.map((column) => column.name),
    types,
    rows: rows.map((row) => row.map((value, c) => formats[c](value))),
    nulls: rows.map((row) => row.map((value) => value === null)),
    hasMore: table.length > count,
    hiddenColumns: relation.plan.output.length - output.length,
  };
}

export function toHtml(frame: FrameState, options: HtmlOptions): string {
  requireOptions(options, "toHTML", ["rows", "columns", "truncate"]);
  const most = (name: keyof HtmlOptions, otherwise: number): number => {
    const value = options[name] ?? otherwise;
    return value === Infinity ? value : requireInteger(value, `The option ${name}`, 0);
  };
  const truncate = most("truncate", 50);
  return tableHtml(runBlocking(previewing(frame, most("rows", 20), most("columns", 20))), truncate);
}

/** As in Spark, a boolean in the first place is `truncate`. */
export function showString(
  frame: FrameState,
  rows: number | boolean = 20,
  truncate: number | boolean = 20,
  vertical = false,
): string {
  if (typeof rows === "boolean") return showString(frame, 20, rows, vertical);
  const width =
    typeof truncate === "boolean" ? 20 * +truncate : requireInteger(truncate, "truncate");
  const count = rows === Infinity ? rows : Math.max(0, requireInteger(rows, "The number of rows"));
  return tableText(preview(frame, count), width, vertical);
}
