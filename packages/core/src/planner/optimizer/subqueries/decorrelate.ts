// Moves what a subquery takes from the outer row up through its operators, until all of it is the
// condition of one join. This is Neumann and Kemper's unnesting, with their domain only where needed.
import { BooleanType } from "../../../data";
import {
  conjunctsOf,
  connect,
  expressionsOf,
  extend,
  mapExpressions,
  narrow,
  newAttribute,
  project,
  type Aggregate,
  type Plan,
} from "../../../plan";
import { TRUE } from "../calls";
import { factored } from "../disjunctions";
import { decorrelateJoin } from "./decorrelate-join";
import { decorrelateLimit } from "./decorrelate-limit";
import { bind, joinDomain, withTests, type Bound, type Decorrelated } from "./decorrelated";
import type { OuterRows } from "./outer-rows";

/** The result has the columns of `plan`, and then the carried ones. */
export function decorrelate(plan: Plan, outer: OuterRows): Decorrelated {
  if (outer.parametersOf(plan).length === 0) return { plan, carried: [], tests: [] };
  const { plan: wider, carried, tests } = decorrelateNode(plan, outer);
  return { plan: narrow(wider, [...plan.output, ...carried]), carried, tests };
}

function decorrelateNode(plan: Plan, outer: OuterRows): Decorrelated {
  switch (plan.kind) {
    case "table":
    case "file":
    case "range":
    case "shared":
      throw new TypeError("A scan has no parameters.");
    case "filter":
      return withTests(
        decorrelate(plan.input, outer),
        conjunctsOf(plan.condition).flatMap(factored),
        outer,
      );
    case "project": {
      const [{ input, expressions, output }, rows] = overInput(plan, false, outer);
      const { carried } = rows;
      return {
        ...rows,
        plan: project(input, [...expressions, ...carried], [...output, ...carried]),
      };
    }
    case "hint":
    case "sort": {
      const [node, rows] = overInput(plan, false, outer);
      return { ...rows, plan: { ...node, output: node.input.output } };
    }
    case "explode": {
      const [node, rows] = overInput(plan, false, outer);
      const [kept, output] = [node.kept, node.output].map((list) => [...rows.carried, ...list]);
      return { ...rows, plan: { ...node, kept, output } };
    }
    case "window": {
      const [node, rows] = overInput(plan, true, outer);
      const output = [...node.input.output, ...plan.output.slice(-plan.calls.length)];
      return {
        ...rows,
        plan: { ...node, partitionBy: [...rows.carried, ...node.partitionBy], output },
      };
    }
    case "aggregate":
      return isGlobal(plan) ? withEveryGroup(plan, outer) : groupByOuterRow(plan, outer);
    case "limit":
      return decorrelateLimit(plan, outer);
    case "join":
      return decorrelateJoin(plan, outer);
    case "union": {
      const needed = outer.parametersOf(plan);
      const parts = plan.inputs.map((input) =>
        joinDomain(decorrelate(input, outer), needed, "inner", outer),
      );
      const inputs = parts.map((part, i) =>
        narrow(part.plan, [...plan.inputs[i].output, ...part.carried]),
      );
      return {
        ...parts[0],
        plan: { ...plan, inputs, output: [...plan.output, ...parts[0].carried] },
      };
    }
  }
}

/** `plan` over its decorrelated input, with no parameter left in its own expressions. */
export function overInput<Node extends Plan & { input: Plan }>(
  plan: Node,
  grouped: boolean,
  outer: OuterRows,
): [Node, Bound] {
  const needed = outer.parametersIn(expressionsOf(plan));
  const rows = bind(decorrelate(plan.input, outer), needed, grouped, outer);
  return [{ ...(mapExpressions(plan, (e) => rows.inside(e)) as Node), input: rows.plan }, rows];
}

/** Whether it gives one row, even for no rows. */
export function isGlobal({ keys, groupingSets }: Aggregate): boolean {
  return keys.length === 0 && groupingSets === undefined;
}

/** An outer row for which the input has no rows gets no group. */
export function groupByOuterRow(plan: Aggregate, outer: OuterRows): Decorrelated {
  const [node, rows] = overInput(plan, true, outer);
  return { ...rows, plan: groupedBy(node, rows) };
}

function groupedBy(plan: Aggregate, { carried }: Decorrelated): Aggregate {
  const groupingSets = plan.groupingSets?.map((set) => [
    ...carried.keys(),
    ...set.map((key) => key + carried.length),
  ]);
  return {
    ...plan,
    keys: [...carried, ...plan.keys],
    groupingSets,
    output: [...carried, ...plan.output],
  };
}

/** An outer row with no rows gets one of nulls, which each aggregate then filters out. */
function withEveryGroup(plan: Aggregate, outer: OuterRows): Decorrelated {
  const found = newAttribute("found", BooleanType, true);
  const input = decorrelate(plan.input, outer);
  const marked = { ...input, plan: extend(input.plan, [TRUE], [found]) };
  const rows = joinDomain(marked, outer.parametersOf(plan), "left", outer);
  const node = mapExpressions({ ...plan, input: rows.plan }, (e) => rows.inside(e)) as Aggregate;
  const real = outer.call("isnotnull", found);
  const aggregates = node.aggregates.map((call) => ({
    ...call,
    filter: call.filter ? connect("and", [real, call.filter]) : real,
  }));
  return { ...rows, plan: groupedBy({ ...node, aggregates }, rows) };
}
