import { listFunctions, type UserFunction } from "../../functions";
import {
  allOf,
  connect,
  expressionsOf,
  idsOf,
  isDeterministic,
  isRepeatable,
  narrow,
  type Attribute,
  type Expression,
  inputsOf,
  mapFunctionsOf,
  mapInputs,
  onceEach,
  type Plan,
} from "../../plan";
import { implied } from "./disjunctions";
import type { Estimator } from "./estimates/estimator";
import { pushFilters } from "./push-filters";

/** The most values that are kept of rows that would otherwise only stream. */
const MOST_VALUES = 2 ** 24;

/** Optimises a part of a query, of which only some columns and perhaps only some rows are wanted. */
type Improve = (part: Plan, needed: ReadonlySet<number>, wanted?: Expression) => Plan;

interface Reading {
  readonly columns: readonly Attribute[];
  readonly condition?: Expression;
}

/** `root` improved, and with each costly plan that it reads twice computed once, for all its readers. */
export function sharePlans(root: Plan, estimator: Estimator, improve: Improve): Plan {
  const { plan, shared } = markShared(root, estimator);
  const main = improve(plan, idsOf(root.output));
  if (shared.length === 0) return main;
  const readings = new Map<Plan, Reading[]>(shared.map((part) => [part, []]));
  const note = (node: Plan, above: readonly Expression[] = []): void => {
    if (node.kind === "shared")
      readings.get(node.plan)!.push({ columns: node.output, condition: allOf(above) });
    for (const input of inputsOf(node))
      note(input, node.kind === "filter" ? [node.condition, ...above] : []);
  };
  note(main);
  const improved = new Map<Plan, Plan>();
  for (const part of shared.toReversed()) {
    const all = readings.get(part)!;
    if (all.length === 0) continue;
    const conditions = all.map(({ condition }) =>
      condition && isDeterministic(condition) ? implied(condition, () => true) : undefined,
    );
    const wanted = conditions.includes(undefined)
      ? undefined
      : connect("or", conditions as Expression[]);
    improved.set(part, improve(part, idsOf(all.flatMap(({ columns }) => columns)), wanted));
    note(improved.get(part)!);
  }
  const link = onceEach<Plan>((node, recurse) => {
    if (node.kind !== "shared") return mapInputs(node, recurse);
    const part = recurse(improved.get(node.plan)!);
    return readings.get(node.plan)!.length > 1
      ? { ...node, plan: part }
      : narrow(part, node.output);
  });
  return link(main);
}

/** Each of `shared` comes before those that read it. */
function markShared(root: Plan, estimator: Estimator): { plan: Plan; shared: Plan[] } {
  const readers = new Map<Plan, number>();
  const order: Plan[] = [];
  const list = onceEach<number>(
    (node, recurse) => (inputsOf(node).forEach(recurse), order.push(node)),
  );
  list(root);
  const isCostly = onceEach<boolean>(
    (node, recurse) => isWork(node) || inputsOf(node).some(recurse),
  );
  const tidy = (plan: Plan): Plan => pushFilters(plan, estimator.settings);
  const chosen = new Set<Plan>();
  for (const node of order.toReversed()) {
    const count = readers.get(node) ?? 1;
    // Plain steps and sorts on top stay with each reader, whose own filter or limit may then pass them.
    const isStep = node.kind === "sort" || (node.kind === "project" && !isWork(node));
    const fits = (): boolean =>
      isHeld(node) || estimator.of(tidy(node)).rows * node.output.length <= MOST_VALUES;
    if (count > 1 && !isStep && isCostly(node) && (fits() || !isRepeatable(node))) chosen.add(node);
    for (const input of inputsOf(node))
      readers.set(input, (readers.get(input) ?? 0) + (chosen.has(node) ? 1 : count));
  }
  const shared: Plan[] = [];
  const mark = onceEach<Plan>((node, recurse) => {
    const plan = mapInputs(node, recurse);
    if (!chosen.has(node)) return plan;
    return { kind: "shared", plan: shared[shared.push(tidy(plan)) - 1], output: plan.output };
  });
  return { plan: chosen.size > 0 ? mark(root) : root, shared };
}

/** Whether the node has all its rows in memory anyway. */
function isHeld(plan: Plan): boolean {
  if (plan.kind === "project" || plan.kind === "filter") return isHeld(plan.input);
  if (plan.kind === "union") return plan.inputs.every(isHeld);
  return plan.kind === "aggregate" || plan.kind === "window";
}

function isWork(plan: Plan): boolean {
  return ["join", "aggregate", "window"].includes(plan.kind) || functionsOf(plan).length > 0;
}

function functionsOf(plan: Plan): UserFunction[] {
  return listFunctions((note) => expressionsOf(plan).forEach((e) => mapFunctionsOf(e, note)));
}
