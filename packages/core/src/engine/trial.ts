// Source cannot show everything, such as which instance an arrow function took its `this` from. So
// before a copy goes to workers, it must agree with the original on the first rows.
import { isDeepStrictEqual } from "node:util";
import { describeThrown } from "../base";
import { sliceBatch, valuesOf, type Batch } from "../data";
import { listFunctions, type ReplaceFunction, type UserFunction } from "../functions";
import type { TaskContext } from "../plan";
import { mapSpecFunctions, type HasCalls } from "./aggregate/aggregation";
import { mapFlowFunctions, type Flow } from "./flow/flow";
import { isSplittable, workOf } from "./flow/properties";
import { openFlow } from "./flow/read-flow";
import { WHOLE } from "./flow/slices";
import { outputOf } from "./physical/physical-plan";
import type { Coordinator } from "./threads/coordinator";
import { noteTrial } from "./threads/module-copy";
import type { PackedFunction } from "./threads/packed-function";
import { distrust } from "./threads/placement";
import { CountingContext } from "./threads/task-context";

const TRIAL_ROWS = 64;
const TRIAL_BATCHES = 64;

/** For each user's code, the last copy that passed on a full set of rows. */
const passed = new WeakMap<object, string>();

/** What an operator does with a flow's rows, where that runs users' code too. */
export interface Consumer<Spec extends HasCalls> {
  readonly spec: Spec;
  /** Something to compare: the outcome of `spec` on a few rows. */
  tryOut(spec: Spec, rows: Batch, context: TaskContext): unknown;
}

/** How many threads the size of `flow` is worth, whatever functions it calls. */
export function threadsBySize(flow: Flow, query: Coordinator): number {
  const threads = flow.threads ?? query.threadsFor(workOf(flow));
  return threads > 1 && isSplittable(flow) ? threads : 1;
}

/** How many threads should read `flow`: 1 if it is small, or a user's function cannot travel. */
export function threadsAfterTrial<Spec extends HasCalls>(
  flow: Flow,
  query: Coordinator,
  consumer?: Consumer<Spec>,
): number {
  const threads = threadsBySize(flow, query);
  if (threads === 1) return 1;
  const { placement } = query;
  const subject = (replace: ReplaceFunction): { flow: Flow; spec?: Spec } => ({
    flow: mapFlowFunctions(flow, replace),
    spec: consumer && mapSpecFunctions(consumer.spec, replace),
  });
  const functions = listFunctions(subject);
  if (functions.some(placement.stays)) return 1;
  const keyOf = (fn: UserFunction): string | undefined => {
    const { parcel, module } = placement.packed(fn) as PackedFunction;
    return parcel.key && `${parcel.key} ${module?.url} ${module?.exportName}`;
  };
  const untried = functions.filter(
    (fn) => (passed.get(fn.recipe.code as object) ?? "") !== keyOf(fn),
  );
  if (untried.length === 0 || !functions.every((fn) => placement.copyOf(fn))) return threads;

  // Rows that no user's function has made are the same for each.
  const isPlain = listFunctions((note) => mapFlowFunctions(flow, note)).length === 0;
  let plainRows: Batch | undefined;
  const outcome = (replace: ReplaceFunction): Outcome => {
    try {
      const { flow, spec } = subject(replace);
      const rows = plainRows ?? firstRows(flow, TRIAL_ROWS, query);
      if (isPlain) plainRows = rows;
      const values = rows?.columns.map((column, i) => valuesOf(column, outputOf(flow)[i].type));
      const consumed =
        rows && consumer?.tryOut(spec!, rows, new CountingContext(query.settings, query.runtime));
      return { values, full: rows?.length === TRIAL_ROWS, consumed };
    } catch (error) {
      return { error: describeThrown(error) };
    }
  };
  const expected = outcome((fn) => fn);
  const random = functions.some((fn) => fn.definition.nondeterministic);
  for (const suspect of untried) {
    const actual = outcome((fn) => (fn === suspect ? placement.copyOf(fn)! : fn));
    if (random ? expected.error || !actual.error : isDeepStrictEqual(actual, expected)) continue;
    const [copy, remedy] = suspect.recipe.module
      ? ["its module", "Export this very function."]
      : ["its source", "Use .fromModule()."];
    const reason = `a copy made from ${copy} gave another result on the first rows. ${remedy}`;
    if (suspect.recipe.module) placement.keep(suspect, reason);
    else distrust(suspect, reason);
    return 1;
  }
  functions.forEach(noteTrial);
  for (const fn of expected.full ? untried : [])
    passed.set(fn.recipe.code as object, keyOf(fn) ?? "");
  return threads;
}

interface Outcome {
  readonly values?: unknown;
  readonly full?: boolean;
  readonly consumed?: unknown;
  readonly error?: string;
}

/** Up to `count` rows from near the start of `flow`. Reading them does not count as the query's work. */
export function firstRows(flow: Flow, count: number, query: Coordinator): Batch | undefined {
  const tuning = { ...query.settings.tuning, batchRows: count };
  const context = new CountingContext({ ...query.settings, tuning }, query.runtime);
  let tried = 0;
  for (const batch of openFlow(flow, context)(WHOLE)) {
    if (batch.length > 0) return sliceBatch(batch, 0, Math.min(batch.length, count));
    if (++tried === TRIAL_BATCHES) break;
  }
  return undefined;
}
