import type { Settings } from "@foldframe/core/base";
import { ArrayType, BinaryType, IntegerType } from "@foldframe/core/data";
import { bindAggregate, callSpecs, exportedZero, withFlatStates } from "@foldframe/core/engine";
import {
  attributeFor,
  expressionsOf,
  expressionText,
  newAttribute,
  type Aggregate,
  type AggregateCall,
  type Attribute,
  type Expression,
} from "@foldframe/core/plan";
import { holdsMap } from "@foldframe/core/planner";
import { aggregatesOnSpark, invocationTerm, runsOnSpark, typed } from "./expressions";
import { literalTerm } from "./literals";
import type { Lowering } from "./lowering";
import { together } from "./order";
import { call, column, constant, keyOf, nameOf, select, type Step, type Term } from "./steps";

/** Rows that are ready to group: they have `keys`, and the `operands` that the calls read. */
interface Grouping {
  readonly step: Step;
  readonly keys: readonly Attribute[];
  readonly operands: readonly Attribute[];
}

/** If one call needs Node, all run there, so that the input is read once and nothing is joined. */
export function lowerAggregate(plan: Aggregate, lowering: Lowering): Step {
  const native =
    plan.aggregates.every(aggregatesOnSpark) &&
    expressionsOf({ ...plan, keys: [] }).every(runsOnSpark) &&
    !plan.keys.some(({ type }) => holdsMap(type));
  const results = plan.aggregates.map((aggregate) => attributeFor("", aggregate));
  const [step, keys] = (native ? onSpark : inNode)(plan, results, lowering);
  const count = plan.keys.length;
  const ordered = [...keys.slice(0, count), ...results, ...keys.slice(count)];
  return select(step, plan.output, ordered.map(column));
}

type Grouped = [step: Step, keys: readonly Attribute[]];

function onSpark(plan: Aggregate, results: Attribute[], lowering: Lowering): Grouped {
  const { step, keys } = grouping(plan, [], plan.input.output, lowering);
  const columns = plan.aggregates.map((aggregate, i) => ({
    name: nameOf(results[i]),
    term: typed(invocationTerm(aggregate, lowering.settings), aggregate.type),
  }));
  // With neither keys nor calls there is still one row.
  if (keys.length + columns.length === 0) return [{ op: "range", inputs: [], count: 1 }, keys];
  const note = describe(plan);
  return [{ op: "aggregate", inputs: [step], keys: keys.map(nameOf), columns, note }, keys];
}

/** Each partition gives one state a group, Spark shuffles those, and they merge in input order. */
function inNode(plan: Aggregate, results: Attribute[], lowering: Lowering): Grouped {
  for (const aggregate of plan.aggregates) checkState(aggregate, lowering.settings);
  const laidOut = callSpecs(plan);
  const { step, keys, operands } = grouping(plan, laidOut.operands, [], lowering);
  const shift = (position: number): number => position + keys.length - plan.keys.length;
  const spec = {
    keys: keys.map(({ type }, i) => ({
      type,
      nullable: true,
      name: plan.keys[i] && (plan.output[i].name || undefined),
    })),
    calls: withFlatStates(laidOut.calls, lowering.settings).map(({ args, filter, ...rest }) => ({
      ...rest,
      args: args.map(shift),
      filter: filter === undefined ? undefined : shift(filter),
    })),
  };
  const states = [...keys, ...results.map(() => newAttribute("", BinaryType, true))];
  const note = describe(plan);
  const rows = [...keys, ...operands];
  const partial = lowering.inNode(step, rows, { kind: "partial", spec }, states, note);
  const [numbered, number] = lowering.numbered(partial, states);
  const all = keys.length > 0 ? numbered : withRowOfNulls(numbered, [...states, number]);
  const hashable = keys.filter(({ type }) => !holdsMap(type));
  const shuffled = together(all, hashable, [keyOf(number)]);
  const final = [...keys, ...results];
  return [lowering.inNode(shuffled, states, { kind: "final", spec }, final, note), keys];
}

/** With grouping sets, each row comes once for each set, whose position is one more key. */
function grouping(
  plan: Aggregate,
  wanted: readonly Expression[],
  kept: readonly Attribute[],
  lowering: Lowering,
): Grouping {
  const [step, added] = lowering.compute(
    lowering.lower(plan.input),
    [...plan.keys, ...wanted],
    kept,
  );
  const [keys, operands] = [added.slice(0, plan.keys.length), added.slice(plan.keys.length)];
  const sets = plan.groupingSets;
  if (sets === undefined) return { step, keys, operands };
  const set = newAttribute("", IntegerType, false);
  const generator = call("explode", literalTerm([...sets.keys()], ArrayType(IntegerType)));
  const note = `${sets.length} grouping sets`;
  const repeated: Step = { op: "explode", inputs: [step], generator, names: [nameOf(set)], note };
  const masked = keys.map((key, k): Term => {
    const holders = sets.flatMap((members, i) => (members.includes(k) ? [constant(i)] : []));
    const inSet = holders.length > 0 ? call("in", column(set), ...holders) : constant(false);
    return { op: "case", branches: [[inSet, column(key)]], otherwise: constant(null) };
  });
  const rest = [set, ...operands, ...kept];
  const expanded = select(repeated, [...keys, ...rest], [...masked, ...rest.map(column)]);
  return { step: expanded, keys: [...keys, set], operands };
}

/** Spark may run no task over no rows, and an aggregate without keys must still give its one row. */
function withRowOfNulls(input: Step, columns: readonly Attribute[]): Step {
  const nulls = columns.map(({ type }) => literalTerm(null, type));
  const row = select({ op: "range", inputs: [], count: 1, note: "1 row" }, columns, nulls);
  return { op: "union", inputs: [input, row] };
}

/** Refuses, before the job starts, an aggregate whose zero state Spark could not shuffle. */
function checkState(aggregate: AggregateCall, settings: Settings): void {
  const bound = bindAggregate(aggregate, settings);
  const zero = exportedZero(bound);
  if (zero) bound.storable?.(zero);
}

function describe({ keys, aggregates }: Aggregate): string {
  const by = keys.length > 0 ? ` by ${keys.map(expressionText).join(", ")}` : "";
  return (aggregates.map(expressionText).join(", ") + by).trim();
}
