import {
  expressionText,
  type Attribute,
  type Hint,
  type Limit,
  type Plan,
  type Sort,
} from "@foldframe/core/plan";
import { unsupported } from "../refusal";
import type { Lowering } from "./lowering";
import { keyOf, nameOf, select, type Key, type Step } from "./steps";

/** Spark keeps the top rows of each partition in memory. Past this many, it had better sort. */
const MOST_TOP_ROWS = 100_000;

/** Rows that tie keep their order. */
export function lowerSort(
  { input, keys, limit, withinPartitions, output }: Sort,
  lowering: Lowering,
): Step {
  const expressions = keys.map(({ expression }) => expression);
  const [keyed, columns] = lowering.compute(lowering.lower(input), expressions, output);
  const [numbered, number] = lowering.numbered(keyed, [...output, ...columns]);
  const by = columns.map((attribute, i) => keyOf(attribute, keys[i]));
  const order = [...by, keyOf(number)];
  const note = expressions.map(expressionText).join(", ");
  if (limit !== undefined) return select(firstRows(numbered, order, 0, limit), output);
  if (withinPartitions) return select({ op: "sort", inputs: [numbered], order, note }, output);
  return select({ op: "shuffle", inputs: [numbered], by, ranged: true, order, note }, output);
}

export function lowerHint(
  { input, name, partitions, keys, output }: Hint,
  lowering: Lowering,
): Step {
  const [keyed, columns] = lowering.compute(lowering.lower(input), keys, output);
  const note = [name, partitions, ...keys.map(expressionText)].filter(Boolean).join(" ");
  return select(
    {
      op: "hint",
      inputs: [keyed],
      name,
      partitions: partitions ?? null,
      keys: columns.map(nameOf),
      note,
    },
    output,
  );
}

/** Spark's own limit takes rows from whichever partitions arrive first. */
export function lowerLimit({ input, offset, limit, output }: Limit, lowering: Lowering): Step {
  const step = lowering.lower(input);
  if (isPlainScan(input)) return slice(step, offset, limit);
  const [numbered, number] = lowering.numbered(step, output);
  return select(firstRows(numbered, [keyOf(number)], offset, limit), output);
}

/** Brings rows with equal `keys` into one partition, and sorts that. */
export function together(input: Step, keys: readonly Attribute[], order: Key[]): Step {
  return { op: "shuffle", inputs: [input], by: keys.map((k) => keyOf(k)), ranged: false, order };
}

function firstRows(input: Step, order: Key[], offset: number, limit: number): Step {
  const count = offset + limit;
  if (count > MOST_TOP_ROWS) return slice(together(input, [], order), offset, limit);
  const top: Step = { op: "top", inputs: [input], order, count, note: `${count} rows` };
  return offset === 0 ? top : slice(top, offset, limit);
}

function slice(input: Step, offset: number, limit: number): Step {
  const count = Number.isFinite(limit) ? limit : null;
  if (offset + (count ?? 0) >= 2 ** 31) {
    throw unsupported("A limit or an offset past 2147483647 rows", "Filter the rows instead.");
  }
  return { op: "slice", inputs: [input], offset, count, note: `${limit} rows from ${offset}` };
}

/** Whether one task can give the first rows without reading the rest. */
function isPlainScan(plan: Plan): boolean {
  if (plan.kind === "project") return isPlainScan(plan.input);
  return plan.kind === "file" || plan.kind === "range" || plan.kind === "table";
}
