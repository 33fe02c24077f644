import { detailOf, FoldframeError, type Job, type Settings } from "../../base";
import { IntegerType, valuesOf, type Batch } from "../../data";
import {
  literal,
  newAttribute,
  type Aggregate,
  type Expression,
  type TaskContext,
} from "../../plan";
import { computed, type Fragment } from "../fragment/fragment";
import { Operands } from "../fragment/operands";
import { project } from "../fragment/project";
import { keyColumnOf, workOf } from "../fragment/properties";
import type { Coordinator } from "../threads/coordinator";
import { threadsAfterTrial } from "../trial";
import { Aggregation, bindAggregate, type AggregationSpec, type CallSpec } from "./aggregation";
import { groundForState, hasPortableState, UNPORTABLE_STATE } from "./portable-state";
import { runPhases, type Pass } from "./two-phases";

export function* runAggregate(plan: Aggregate, input: Fragment, query: Coordinator): Job<Fragment> {
  const { operands, calls } = callSpecs(plan);
  const fragment = project(input, [...plan.keys, ...operands]);
  const keyCount = plan.keys.length;
  const sets = plan.groupingSets;
  const rows: Pass = { ...passOver(fragment, keyCount, calls), takes: "rows", gives: "results" };
  if (sets === undefined) return computed(yield* runPass(rows, query), plan.output);

  const tag = newAttribute("", IntegerType, false);
  const shifted = calls.map(({ args, filter, ...call }) => ({
    ...call,
    args: args.map((column) => column + 1),
    filter: filter === undefined ? undefined : filter + 1,
  }));
  const expanded = (input: Fragment): Pick<Pass, "spec" | "fragment"> => {
    const keys = input.output.slice(0, keyCount).map((key) => ({ ...key, nullable: true }));
    const output = [...keys, tag, ...input.output.slice(keyCount)];
    return passOver({ kind: "expand", input, keyCount, sets, output }, keyCount + 1, shifted);
  };
  let batches: Batch[];
  if (keyCount > 0 && mergesFinestGroups(plan, query.settings)) {
    const threads = threadsFor(rows, query);
    const finest = yield* runPass({ ...rows, gives: "states" }, query, threads);
    const states = expanded(computed(finest, fragment.output.slice(0, keyCount)));
    const merging = Math.min(threads, query.threadsFor(workOf(states.fragment), states.spec));
    batches = yield* runPass({ ...states, takes: "states", gives: "results" }, query, merging);
  } else batches = yield* runPass({ ...rows, ...expanded(fragment) }, query);
  const tagLast = ({ length, columns }: Batch): Batch => ({
    length,
    columns: [...columns.toSpliced(keyCount, 1), columns[keyCount]],
  });
  return computed(batches.map(tagLast), plan.output);
}

/** Whether grouping sets can be made from the finest groups' states, which reorders the rows. */
export function mergesFinestGroups(plan: Aggregate, settings: Settings): boolean {
  const aggregates = plan.aggregates.map((call) => bindAggregate(call, settings));
  return aggregates.every((aggregate) => aggregate.orderFree && hasPortableState(aggregate));
}

/** The calls over a batch that has the keys, and then each of `operands`. */
export function callSpecs(plan: Aggregate): { operands: Expression[]; calls: CallSpec[] } {
  const operands = new Operands();
  const place = (operand: Expression): number => plan.keys.length + operands.place(operand);
  const calls = plan.aggregates.map(({ callee, signature, distinct, args, filter }) => ({
    callee,
    signature,
    distinct,
    args: args.map((arg) => place(filter ? guarded(arg, filter) : arg)),
    filter: filter && place(filter),
  }));
  return { operands: operands.expressions, calls };
}

/** Keeps the rows that `filter` rejects away from an argument that could fail on them. */
export function guarded(arg: Expression, filter: Expression): Expression {
  if (arg.kind === "attribute" || arg.kind === "literal") return arg;
  const { type } = arg;
  const branches = [{ when: filter, then: arg }];
  return { kind: "case", branches, otherwise: literal(null, type), type, nullable: true };
}

function passOver(
  fragment: Fragment,
  keyCount: number,
  calls: readonly CallSpec[],
): Pick<Pass, "spec" | "fragment"> {
  const keys = fragment.output
    .slice(0, keyCount)
    .map(({ name }, column) => ({ ...keyColumnOf(fragment, column), name: name || undefined }));
  return { spec: { keys, calls }, fragment };
}

function threadsFor({ fragment, spec }: Pass, query: Coordinator): number {
  return threadsAfterTrial(fragment, query, { spec, tryOut });
}

function* runPass(pass: Pass, query: Coordinator, threads = threadsFor(pass, query)): Job<Batch[]> {
  try {
    return yield* runPhases(pass, threads, query);
  } catch (error) {
    if (!(error instanceof FoldframeError) || error.code !== UNPORTABLE_STATE) throw error;
    groundForState(pass.spec.calls[Number(detailOf(error))].callee);
    return yield* runPhases(pass, 1, query);
  }
}

/** Takes each aggregate through all its phases, with the rows as one group, and then by key. */
function tryOut(spec: AggregationSpec, rows: Batch, { settings }: TaskContext): unknown {
  const aggregates = spec.calls.map((call) => bindAggregate(call, settings));
  return [{ ...spec, keys: [] }, spec].map((variant) => {
    const final = new Aggregation(variant, aggregates);
    for (let round = 0; round < 2; round++) {
      const partial = new Aggregation(variant, aggregates);
      partial.fold(rows, "rows");
      final.fold(partial.output("states"), "states");
    }
    const results = final.output("results").columns.slice(variant.keys.length);
    return results.map((column, i) => valuesOf(column, aggregates[i].type));
  });
}
