import {
  attributeFor,
  filter,
  idsOf,
  project,
  type Attribute,
  type Expression,
  type Plan,
} from "../../../plan";
import type { Context } from "../context";
import { planReading, type NamedColumn, type Relation } from "../relation";
import type { Deferred } from "../terms/deferred";
import { refuseAggregates } from "../terms/placement";
import { nameOf, type Resolved } from "../terms/scope";
import { planAggregation, type Grouping } from "./aggregation";

/** A select with its names resolved. Its expressions read the input and what is `deferred`. */
export interface Block {
  readonly input: Relation;
  readonly items: readonly Expression[];
  readonly deferred: Deferred;
  /** Present if the select aggregates. */
  readonly grouping?: Grouping;
  readonly having?: Expression;
}

/** The rows that a block's items are computed from, and the items as expressions over them. */
export function planRows(block: Block, context: Context): { rows: Plan; items: Expression[] } {
  const { deferred, grouping, having } = block;
  const items = block.items.map((item) => deferred.current(item));
  const read = [...items, ...(grouping?.keys ?? []), ...(having ? [having] : [])];
  const input = planReading(block.input, deferred.inputsOf(read));
  if (grouping === undefined) {
    refuseAggregates(items, deferred, "This select");
    return { rows: deferred.attach(input, items), items };
  }
  const { plan, lift, liftStep } = planAggregation(input, grouping, deferred, context);
  const lifted = items.map(lift);
  const condition = having && lift(having);
  const kept = condition ? filter(deferred.attach(plan, [condition], liftStep), condition) : plan;
  return { rows: deferred.attach(kept, lifted, liftStep), items: lifted };
}

/** Plans `block` with these attributes for its items. */
export function planBlock(block: Block, output: readonly Attribute[], context: Context): Plan {
  const { rows, items } = planRows(block, context);
  return project(rows, items, output);
}

/** The relation that `block` gives. `written` is its items, for their names. */
export function blockRelation(
  block: Block,
  written: readonly Resolved[],
  context: Context,
): Relation {
  const { rows, items } = planRows(block, context);
  const columns = outputColumns(written, items);
  const output = columns.map((column) => column.attribute);
  const plan = project(rows, items, output);
  if (block.grouping) return { plan, columns, aggregation: block };
  const reveal = (extra: readonly Attribute[]): Plan =>
    planBlock({ ...block, items: [...block.items, ...extra] }, [...output, ...extra], context);
  const { ambiguous } = block.input;
  const shown = idsOf(output);
  const hidden = block.input.hidden?.filter(({ attribute }) => !shown.has(attribute.id));
  return { plan, columns, reveal, hidden, ambiguous, beneath: block.input };
}

/** A column that passes through keeps its id and its qualifier, so `df.col()` still finds it. */
function outputColumns(written: readonly Resolved[], items: readonly Expression[]): NamedColumn[] {
  const taken = new Set<number>();
  return written.map((item, i) => {
    const [name, { nullable }, { column }] = [nameOf(item), items[i], item];
    if (column === undefined) return { attribute: attributeFor(name, items[i]) };
    const { attribute } = column;
    if (taken.has(attribute.id)) {
      return {
        ...column,
        attribute: attributeFor(name, items[i]),
        copyOf: column.copyOf ?? attribute.id,
      };
    }
    taken.add(attribute.id);
    const unchanged = attribute.name === name && attribute.nullable === nullable;
    return unchanged ? column : { ...column, attribute: { ...attribute, name, nullable } };
  });
}
