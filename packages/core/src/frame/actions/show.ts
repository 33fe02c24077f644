import { tableText, type Preview } from "../../display/table-text";
import { runBlocking } from "../../execution/job";
import type { Plan } from "../../plan/plan";
import { textFormatter } from "../../values/to-text";
import { valuesOf } from "../../vector/read";
import type { FrameState } from "../frame-state";
import { requireInteger } from "../invalid-argument";

/** The first `count` rows as text. One more is fetched, to learn whether there are more. */
export function preview({ context, relation }: FrameState, count: number): Preview {
  const { output } = relation.plan;
  const plan: Plan = { kind: "limit", input: relation.plan, offset: 0, limit: count + 1, output };
  const table = runBlocking(context.runner.materialize(plan, "show()"));
  const columns = output.map(({ type }, i) =>
    valuesOf(table.columns[i], type).map(textFormatter(type, context.settings, "show")),
  );
  const length = Math.min(count, table.length);
  return {
    names: output.map((column) => column.name),
    rows: Array.from({ length }, (_, row) => columns.map((cells) => cells[row])),
    hasMore: table.length > count,
  };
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
