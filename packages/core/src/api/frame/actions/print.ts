import type { InspectOptions } from "node:util";
import { describeThrown } from "../../../base";
import type { Execution } from "../../../plan";
import { schemaLine } from "../../display/schema-line";
import { extentText, type TypedPreview } from "../../display/table-html";
import { tableText } from "../../display/table-text";
import { attributesOf, type FrameState } from "../frame-state";
import { SMALL_INPUT, startsCheaply } from "./first-rows-cost";
import { previewing } from "./show";

const ROWS = 10;
const COLUMNS = 12;
const CELL_WIDTH = 20;
/** Enough for a plan over small input, which a join or a subquery may read more than once. */
const MAX_ROWS_READ = 2 * SMALL_INPUT;
/** For what no plan shows, such as a slow function or an exploding array. */
const MAX_MILLIS = 3000;

const USE_SHOW = "Call .show() to run the query and see its rows.";

/** Set while rows are fetched, since a user's function may itself print the frame. */
let printing = false;

/**
 * What `util.inspect` gives for a frame: its schema, and its first rows if they are cheap. Inside
 * another value, or where one line is asked for, it runs nothing. It never throws.
 */
export function frameText(
  frame: FrameState,
  depth: number | null,
  options: InspectOptions,
): string {
  const schema = schemaLine(attributesOf(frame));
  const nested = typeof options.depth === "number" && depth !== options.depth;
  if (nested || options.breakLength === Infinity || printing) return schema;
  printing = true;
  try {
    return `${schema}\n${rowsText(frame)}`;
  } catch (error) {
    return `${schema}\nIts rows cannot be shown: ${describeThrown(error)}`;
  } finally {
    printing = false;
  }
}

function rowsText(frame: FrameState): string {
  const { context, relation } = frame;
  if (!context.isEmbedded || !startsCheaply(relation.plan, context.runner)) return USE_SHOW;
  const preview = previewWithinBudget(frame);
  if (preview === undefined) return `Its first rows take too long to find. ${USE_SHOW}`;
  return tableText({ ...preview, hasMore: false }, CELL_WIDTH, false) + extentText(preview);
}

function previewWithinBudget(frame: FrameState): TypedPreview | undefined {
  const executions: Omit<Execution, "batches">[] = [];
  const rowsRead = (): number => executions.reduce((sum, e) => sum + (e.workDone?.() ?? 0), 0);
  const job = previewing(frame, ROWS, COLUMNS, (execution) => executions.push(execution));
  const deadline = performance.now() + MAX_MILLIS;
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
    if (rowsRead() > MAX_ROWS_READ || performance.now() > deadline) break;
    step.value.block();
  }
  job.return(undefined as never);
  return undefined;
}
