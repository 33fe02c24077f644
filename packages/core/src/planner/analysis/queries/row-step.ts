import { FoldframeError } from "../../../base";
import {
  attributeFor,
  definitionsOf,
  idsOf,
  narrow,
  substitute,
  type Attribute,
  type Expression,
  type Plan,
} from "../../../plan";
import type { Context } from "../context";
import { planReading, type Relation } from "../relation";
import type { Deferred } from "../terms/deferred";
import { findColumn } from "../terms/find-column";
import { scopeOf, type Reference, type Resolved, type Scope } from "../terms/scope";
import { planBlock, type Block } from "./block";

/** A step that drops or reorders rows by some expressions, and keeps the columns. */
export interface RowStep {
  /** May be called twice, with different scopes. */
  resolve(scope: Scope): Expression[];
  /** Refuses what is left in the expressions that the step cannot compute. */
  check(expressions: readonly Expression[], deferred: Deferred): void;
  plan(input: Plan, expressions: readonly Expression[]): Plan;
}

/**
 * Applies a filter or a sort. As in Spark, it may name columns that earlier selects dropped, and
 * right after an aggregation it may use further aggregates of the same groups.
 */
export function applyRowStep(input: Relation, step: RowStep, context: Context): Relation {
  const { aggregation } = input;
  const scope: Scope = {
    ...scopeOf(input, context),
    find: (reference, s) => findReaching(reference, input, s),
  };
  const expressions = step.resolve(scope);
  const { deferred } = scope;
  const output = input.plan.output;
  if (aggregation) {
    const visible = idsOf(output);
    const needsGroups =
      deferred.find(expressions, "aggregate", "grouping") ??
      deferred.inputsOf(expressions).find(({ id }) => !visible.has(id));
    if (needsGroups)
      return {
        plan: narrow(regroup(input, aggregation, step, context), output),
        columns: input.columns,
      };
  }
  step.check(expressions, deferred);
  const read = deferred.inputsOf(expressions);
  const reveal = (extra: readonly Attribute[]): Plan => {
    const rows = deferred.attach(planReading(input, [...read, ...extra]), expressions);
    return narrow(step.plan(rows, expressions), [...output, ...extra]);
  };
  return { ...input, plan: reveal([]), reveal, aggregation: undefined };
}

function findReaching(reference: Reference, input: Relation, scope: Scope): Resolved | undefined {
  const among = (relation: Relation): Resolved | undefined =>
    findColumn(reference, relation, scope.context);
  const grouped = input.aggregation?.input;
  if (grouped)
    return scope.inAggregate ? (among(grouped) ?? among(input)) : (among(input) ?? among(grouped));
  // As in Spark, a name that a select gives twice may still mean one column of its input.
  let ambiguity: FoldframeError | undefined;
  for (let relation: Relation | undefined = input; relation; relation = relation.beneath) {
    try {
      const found = among(relation);
      if (found) return found;
    } catch (error) {
      if (!(error instanceof FoldframeError) || error.code !== "AMBIGUOUS_REFERENCE") throw error;
      ambiguity ??= error;
    }
  }
  if (ambiguity) throw ambiguity;
  return undefined;
}

/** Plans the aggregation again, with the step's expressions as further items. */
function regroup(input: Relation, block: Block, step: RowStep, context: Context): Plan {
  const deferred = block.deferred.copy();
  const { output } = input.plan;
  const items = definitionsOf(
    output,
    block.items.map((item, i) => deferred.once(item, output[i].name)),
  );
  const find: Scope["find"] = (reference, scope) => {
    const found = findReaching(reference, input, scope);
    return found && { ...found, expression: substitute(found.expression, items) };
  };
  const extra = step.resolve({ context, relation: input, find, deferred });
  const added = extra.map((expression) =>
    attributeFor("key", { type: expression.type, nullable: true }),
  );
  const widened = { ...block, deferred, items: [...block.items, ...extra] };
  return step.plan(planBlock(widened, [...output, ...added], context), added);
}
