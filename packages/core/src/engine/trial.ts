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
import { unpackFunction, type PackedFunction } from "./threads/packed-function";
import { ground } from "./threads/placement";
import { CountingContext } from "./threads/task-context";

const TRIAL_ROWS = 64;
const TRIAL_BATCHES = 64;

/** For each user's code, the key of the last parcel that passed on a full set of rows. */
const passed = new WeakMap<object, string>();

/** What an operator does with a flow's rows, where that runs users' code too. */
export interface Consumer<Spec extends HasCalls> {
  readonly spec: Spec;
  /** Something to compare: the outcome of `spec` on a few rows. */
  tryOut(spec: Spec, rows: Batch, context: TaskContext): unknown;
}

/** How many threads should read `flow`: 1 if it is small, or a user's function cannot travel. */
export function threadsAfterTrial<Spec extends HasCalls>(
  flow: Flow,
  query: Coordinator,
  consumer?: Consumer<Spec>,
): number {
  const threads = flow.threads ?? query.threadsFor(workOf(flow));
  if (threads === 1 || !isSplittable(flow)) return 1;
  const subject = (replace: ReplaceFunction): { flow: Flow; spec?: Spec } => ({
    flow: mapFlowFunctions(flow, replace),
    spec: consumer && mapSpecFunctions(consumer.spec, replace),
  });
  const functions = listFunctions(subject);
  if (functions.some((fn) => "reason" in query.placement.of(fn))) return 1;
  const keyOf = (fn: UserFunction): string | undefined =>
    (query.placement.packed(fn) as PackedFunction).parcel.key;
  const copied = functions.filter(
    (fn) => !fn.recipe.module && (passed.get(fn.recipe.code as object) ?? "") !== keyOf(fn),
  );
  if (copied.length === 0) return threads;

  const tuning = { ...query.settings.tuning, batchRows: TRIAL_ROWS };
  const context = new CountingContext({ ...query.settings, tuning }, query.runtime);
  const outcome = (replace: (fn: UserFunction) => UserFunction): Outcome => {
    try {
      const { flow, spec } = subject(replace);
      const rows = firstRows(flow, context);
      const values = rows?.columns.map((column, i) => valuesOf(column, outputOf(flow)[i].type));
      return {
        values,
        full: rows?.length === TRIAL_ROWS,
        consumed: rows && consumer?.tryOut(spec!, rows, context),
      };
    } catch (error) {
      return { error: describeThrown(error) };
    }
  };
  const expected = outcome((fn) => fn);
  const random = functions.some((fn) => fn.definition.nondeterministic);
  for (const suspect of copied) {
    const packed = query.placement.packed(suspect) as PackedFunction;
    const actual = outcome((fn) => (fn === suspect ? unpackFunction(packed, query.runtime) : fn));
    if (random ? expected.error || !actual.error : isDeepStrictEqual(actual, expected)) continue;
    ground(
      suspect,
      "a copy made from its source gave another result on the first rows, so it depends on " +
        "something that its source does not show. Use .fromModule().",
    );
    return 1;
  }
  for (const fn of expected.full ? copied : [])
    passed.set(fn.recipe.code as object, keyOf(fn) ?? "");
  return threads;
}

interface Outcome {
  readonly values?: unknown;
  readonly full?: boolean;
  readonly consumed?: unknown;
  readonly error?: string;
}

function firstRows(flow: Flow, context: TaskContext): Batch | undefined {
  let tried = 0;
  for (const batch of openFlow(flow, context)(WHOLE)) {
    if (batch.length > 0) return sliceBatch(batch, 0, Math.min(batch.length, TRIAL_ROWS));
    if (++tried === TRIAL_BATCHES) break;
  }
  return undefined;
}
