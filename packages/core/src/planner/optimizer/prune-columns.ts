import { selectColumns } from "../../data";
import {
  expressionsOf,
  idsOf,
  narrow,
  ONE_ROW,
  referencesIn,
  type Aggregate,
  type Attribute,
  type Plan,
  type Window,
} from "../../plan";

type Ids = ReadonlySet<number>;

/** `plan` without the work that none of the columns in `needed` depends on. Others may remain. */
export function pruneColumns(plan: Plan, needed: Ids): Plan {
  const positions = plan.output.flatMap(({ id }, i) => (needed.has(id) ? [i] : []));
  const pick = <Item>(items: readonly Item[]): Item[] => positions.map((i) => items[i]);
  const output = pick(plan.output);
  switch (plan.kind) {
    case "table":
      return { ...plan, table: selectColumns(plan.table, positions), output };
    case "file":
      return { ...plan, columns: pick(plan.columns), output };
    case "range":
    case "shared":
      return { ...plan, output };
    case "project": {
      const expressions = pick(plan.expressions);
      return {
        ...plan,
        expressions,
        output,
        input: pruneColumns(plan.input, idsOf(referencesIn(expressions))),
      };
    }
    case "filter":
    case "limit":
    case "hint":
    case "sort": {
      const prune = plan.kind === "sort" ? pruneExactly : pruneColumns;
      const input = prune(plan.input, readBy(plan, output));
      return { ...plan, input, output: input.output };
    }
    case "union": {
      const inputs = plan.inputs.map((input) => {
        const columns = pick(input.output);
        return narrow(pruneColumns(input, idsOf(columns)), columns);
      });
      return { ...plan, inputs, output };
    }
    case "join": {
      const isIdle =
        plan.type === "left" && plan.unique && !plan.right.output.some(({ id }) => needed.has(id));
      if (isIdle) return pruneColumns(plan.left, idsOf(output));
      const read = readBy(plan, output);
      return {
        ...plan,
        left: pruneExactly(plan.left, read),
        right: pruneExactly(plan.right, read),
        output,
      };
    }
    case "explode": {
      const kept = plan.kept.filter(({ id }) => needed.has(id));
      const input = pruneColumns(plan.input, readBy(plan, kept));
      return { ...plan, input, kept, output: [...kept, ...plan.output.slice(plan.kept.length)] };
    }
    case "aggregate":
      return pruneAggregate(plan, needed);
    case "window":
      return pruneWindow(plan, needed);
  }
}

/** For the input of a node that holds its rows in memory, where a spare column costs. */
function pruneExactly(plan: Plan, needed: Ids): Plan {
  const pruned = pruneColumns(plan, needed);
  return narrow(
    pruned,
    pruned.output.filter(({ id }) => needed.has(id)),
  );
}

/** The columns that `plan` evaluates or passes on. */
function readBy(plan: Plan, passed: readonly Attribute[]): Ids {
  return idsOf([...passed, ...referencesIn(expressionsOf(plan))]);
}

function pruneAggregate(plan: Aggregate, needed: Ids): Plan {
  const first = plan.keys.length;
  const isUsed = (i: number): boolean =>
    i < first || i >= first + plan.aggregates.length || needed.has(plan.output[i].id);
  const output = plan.output.filter((_, i) => isUsed(i));
  if (output.length === 0) return ONE_ROW;
  const pruned = {
    ...plan,
    aggregates: plan.aggregates.filter((_, i) => isUsed(first + i)),
    output,
  };
  return { ...pruned, input: pruneColumns(plan.input, readBy(pruned, [])) };
}

function pruneWindow(plan: Window, needed: Ids): Plan {
  const results = plan.output.slice(plan.input.output.length);
  const calls = plan.calls.filter((_, i) => needed.has(results[i].id));
  if (calls.length === 0) return pruneColumns(plan.input, needed);
  const passed = plan.input.output.filter(({ id }) => needed.has(id));
  const input = pruneExactly(plan.input, readBy({ ...plan, calls }, passed));
  return {
    ...plan,
    input,
    calls,
    output: [...input.output, ...results.filter(({ id }) => needed.has(id))],
  };
}
