import { FoldframeError } from "../../../base";
import { canCast, isNumeric, textFormatter, typeName } from "../../../data";
import { definitionOf } from "../../../functions";
import {
  attributeFor,
  connect,
  definitionsOf,
  expressionText,
  idsOf,
  isFoldable,
  literal,
  substitute,
  type AggregateCall,
  type Expression,
} from "../../../plan";
import type { Pivot } from "../../syntax/query";
import type { Term } from "../../syntax/term";
import type { Context } from "../context";
import { relationOf, type Relation } from "../relation";
import { callAggregate, callBuiltIn, valueOf, withNullableArguments } from "../terms/bind";
import { coerce, holdsMap } from "../terms/casts";
import { choose, NULL } from "../terms/conditionals";
import { Deferred } from "../terms/deferred";
import { refuseAggregates, refuseWindows } from "../terms/placement";
import { resolveTerm } from "../terms/resolve-term";
import { nameOf, resolvedColumn, scopeOf, type Resolved, type Scope } from "../terms/scope";
import { resolveList } from "../terms/stars";
import { TimeWindow } from "../terms/time-window";
import { isGrouped } from "./aggregation";
import { blockRelation, planBlock } from "./block";

/** The rows to pivot, and how to get one cell for each aggregate from those that `match`. */
interface Source {
  readonly input: Relation;
  readonly keys: readonly Expression[];
  readonly column: Expression;
  cells(match: Expression, into: Deferred): Expression[];
}

interface Parts {
  readonly keys: readonly Expression[];
  readonly column: Expression;
  readonly aggregates: readonly Expression[];
  readonly scope: Scope;
}

export function resolvePivot(query: Pivot, input: Relation, context: Context): Relation {
  const scope = scopeOf(input, context);
  const column = resolveTerm(query.column, scope);
  if (holdsMap(column.expression.type)) {
    const detail = `Cannot pivot on "${column.label}": it holds a map, and maps have no equality.`;
    throw new FoldframeError("INCOMPARABLE_PIVOT_COLUMN", detail);
  }
  const aggregates = query.aggregates.map((term) => resolveCell(term, scope));
  const values = query.values.map((term) => resolveValue(term, column, scope));
  const used = idsOf(scope.deferred.inputsOf([column.expression]));
  const timeWindow = new TimeWindow();
  const keys = query.groupBy
    ? resolveList(query.groupBy, { ...scope, timeWindow })
    : input.columns.filter((c) => !used.has(c.attribute.id)).map((c) => resolvedColumn(c));
  const [grouped, results] = [keys, aggregates].map((list) => list.map((item) => item.expression));
  refuseAggregates(
    [...grouped, column.expression],
    scope.deferred,
    "The keys of a pivot",
    "GROUP_BY_AGGREGATE",
  );
  refuseWindows([...grouped, column.expression, ...results], scope.deferred, "A pivot");

  // Spark has two plans, and they differ in what a missing cell holds.
  const relation = timeWindow.addTo(input, { keys: grouped });
  const parts = {
    keys: grouped,
    column: column.expression,
    aggregates: results,
    scope: { ...scope, relation },
  };
  const simple = results.every(({ type }) => isNumeric(type) || type.kind === "boolean");
  const source = simple ? groupedByValue(parts) : maskedRows(parts);
  const deferred = new Deferred();
  const cells = values.flatMap((value) => {
    const match = callBuiltIn("<=>", [source.column, value], context);
    return source.cells(match, deferred).map((expression, i) => ({
      expression,
      label: aggregates.length === 1 ? value.label : `${value.label}_${nameOf(aggregates[i])}`,
    }));
  });
  const items = [...source.keys, ...cells.map((cell) => cell.expression)];
  const block = { input: source.input, items, deferred, grouping: { keys: source.keys } };
  const { plan, columns } = blockRelation(block, [...keys, ...cells], context);
  return { plan, columns };
}

/** Aggregates by the keys and the pivot column first. A missing cell is null. */
function groupedByValue({ keys, column, aggregates, scope }: Parts): Source {
  const { relation, deferred, context } = scope;
  const items = [...keys, column, ...aggregates];
  const output = items.map((item) => attributeFor(expressionText(item), item));
  const block = { input: relation, items, deferred, grouping: { keys: [...keys, column] } };
  return {
    input: relationOf(planBlock(block, output, context)),
    keys: output.slice(0, keys.length),
    column: output[keys.length],
    cells: (match, into) =>
      output
        .slice(keys.length + 1)
        .map((cell) =>
          into.addAggregate(callAggregate("first", [cell], context, match), cell.name),
        ),
  };
}

/** Computes each aggregate once for each value. A missing cell is its result for no values. */
function maskedRows({ keys, column, aggregates, scope }: Parts): Source {
  const { relation, deferred, context } = scope;
  const cells = (match: Expression, into: Deferred): Expression[] => {
    const masked = deferred.aggregates.map(([{ name }, call]) =>
      into.addAggregate(mask(call, match, context), name),
    );
    const definitions = definitionsOf(
      deferred.aggregates.map(([attribute]) => attribute),
      masked,
    );
    return aggregates.map((aggregate) => substitute(aggregate, definitions));
  };
  return { input: relation, keys, column, cells };
}

/**
 * As in Spark, a user's aggregate that takes nulls sees the rows of other values too, with null
 * arguments. Any other aggregate sees only the rows that match.
 */
function mask(call: AggregateCall, match: Expression, context: Context): AggregateCall {
  const definition = definitionOf(call.callee, "aggregate");
  if (typeof call.callee === "string" || definition.neverSeesNullRows?.(call.signature)) {
    const skipsNulls = definition.takesIgnoreNulls;
    const signature = skipsNulls ? { ...call.signature, ignoreNulls: true } : call.signature;
    return {
      ...call,
      signature,
      filter: connect("and", call.filter ? [match, call.filter] : [match]),
    };
  }
  const args = call.args.map((arg) => choose("pivot", [[match, arg]], NULL));
  const varying = call.signature.args.map((arg) => ({ ...arg, constant: undefined }));
  const signature = { ...call.signature, args: varying };
  return withNullableArguments({ ...call, args, signature }, "aggregate", context.settings);
}

function resolveCell(term: Term, scope: Scope): Resolved {
  const cell = resolveTerm(term, scope);
  if (isGrouped(cell.expression, [], scope.deferred)) return cell;
  const detail = `A pivot needs aggregates, and "${cell.label}" uses a column outside any.`;
  throw new FoldframeError("MISSING_AGGREGATION", detail);
}

/** A value in the type of the pivot column, labelled with the name of its result column. */
function resolveValue(term: Term, column: Resolved, scope: Scope): Resolved {
  const { settings } = scope.context;
  const { expression, label, name } = resolveTerm(term, scope);
  const { type } = column.expression;
  if (!isFoldable(expression)) {
    throw new FoldframeError(
      "NON_LITERAL_PIVOT_VALUES",
      `The pivot value ${label} is not a constant.`,
    );
  }
  if (!canCast(expression.type, type)) {
    throw new FoldframeError(
      "PIVOT_VALUE_DATA_TYPE_MISMATCH",
      `The pivot value ${label} is ${typeName(expression.type)}, but "${column.label}" is ${typeName(type)}.`,
    );
  }
  const written = valueOf(expression, settings);
  const text =
    written === null ? "null" : textFormatter(expression.type, settings, "cast")(written);
  return {
    expression: literal(valueOf(coerce(expression, type), settings), type),
    label: name ?? text,
  };
}
