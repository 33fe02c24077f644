import { FoldframeError } from "../../../base";
import {
  absExact,
  addExact,
  isDatetime,
  isInterval,
  LongType,
  TimestampType,
  typeName,
  type Integer,
} from "../../../data";
import {
  attributeFor,
  extend,
  filter,
  isFoldable,
  literal,
  newAttribute,
  ONE_ROW,
  referencesIn,
  sameExpressions,
  type Attribute,
  type Expression,
  type Plan,
} from "../../../plan";
import type { CallTerm } from "../../syntax/term";
import type { Context } from "../context";
import type { Grouping } from "../queries/aggregation";
import { runningCall } from "../queries/row-number";
import { planReading, type NamedColumn, type Relation } from "../relation";
import { callBuiltIn, groupingKey, valueOf } from "./bind";
import { coerce } from "./casts";
import { Deferred } from "./deferred";
import { findColumn } from "./find-column";
import { refuseAggregates, refuseWindows } from "./placement";
import { resolvedColumn, sameName, type Reference, type Resolved, type Scope } from "./scope";
import type { SpecialForm } from "./special-forms";
import { resolveList } from "./stars";

/** A call of `window` or `session_window`, as a column that is added to the input of its select. */
interface Added {
  readonly args: readonly Expression[];
  readonly column: NamedColumn;
  /** `keys` are the select's other grouping keys, if it has a grouping. */
  readonly plan: (rows: Plan, keys?: readonly Expression[]) => Plan;
}

/** The one time window that a select may have. It drops the rows that have no time, and may repeat others. */
export class TimeWindow {
  private added: Added | undefined;

  resolve(name: string, term: CallTerm, scope: Scope): Resolved {
    const deferred = new Deferred();
    const given = resolveList(term.args, {
      ...scope,
      deferred,
      variables: undefined,
      timeWindow: undefined,
    });
    const args = given.map((arg) => arg.expression);
    refuseAggregates(args, deferred, name);
    refuseWindows(args, deferred, name);
    this.added ??= (name === "window" ? buckets : sessions)(given, scope.context);
    if (this.added.column.attribute.name === name && sameExpressions(args, this.added.args))
      return resolvedColumn(this.added.column);
    throw new FoldframeError(
      "MULTIPLE_TIME_WINDOW_EXPRESSIONS",
      "A select can have only one time window. Make the other in a step of its own.",
    );
  }

  /** The window by its name, once it has been resolved. */
  find(reference: Reference, { context }: Scope): Resolved | undefined {
    const column = this.added?.column;
    return column && findColumn(reference, { plan: ONE_ROW, columns: [column] }, context);
  }

  /** `input` with the window's column, which hides any other of its name. */
  addTo(input: Relation, grouping?: Grouping): Relation {
    if (this.added === undefined) return input;
    const { args, column, plan } = this.added;
    if (grouping?.sets && column.attribute.name !== "window") {
      throw new FoldframeError(
        "UNSUPPORTED_FEATURE",
        "session_window cannot be used with ROLLUP, CUBE or GROUPING SETS.",
      );
    }
    const others = grouping?.keys.filter((key) =>
      referencesIn([key]).every(({ id }) => id !== column.attribute.id),
    );
    const reveal = (extra: readonly Attribute[]): Plan =>
      plan(planReading(input, [...args, ...(others ?? []), ...extra]), others);
    const columns = input.columns.filter(
      ({ attribute }) => !sameName(attribute.name, column.attribute.name),
    );
    return { ...input, plan: reveal([]), reveal, columns: [...columns, column] };
  }
}

function timeOf({ expression, label }: Resolved): Expression {
  const { type } = expression;
  if (type.kind === "timestamp_ntz") return expression;
  if (isDatetime(type) || type.kind === "string") return coerce(expression, TimestampType);
  const detail = `A time window needs a timestamp, but "${label}" is ${typeName(type)}. Cast it, or use timestamp_seconds.`;
  throw new FoldframeError("DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE", detail);
}

function durationOf({ expression, label }: Resolved, context: Context): Expression {
  const { type } = expression;
  if (isInterval(type)) return expression;
  if (type.kind === "string") return callBuiltIn("duration_of", [expression], context);
  const detail = `A duration is text such as '5 minutes', or an interval, but "${label}" is ${typeName(type)}.`;
  throw new FoldframeError("DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE", detail);
}

function span(start: Expression, end: Expression, context: Context): Expression {
  return callBuiltIn(
    "struct",
    [
      { expression: start, label: "start" },
      { expression: end, label: "end" },
    ],
    context,
  );
}

function buckets(given: readonly Resolved[], context: Context): Added {
  const time = timeOf(given[0]);
  const [size, slide = size, start = 0] = given.slice(1).map((arg) => {
    const duration = durationOf(arg, context);
    const value =
      isFoldable(duration) && duration.type.kind === "day_time_interval"
        ? valueOf(duration, context.settings)
        : null;
    if (value !== null) return value as Integer;
    throw new FoldframeError(
      "DATATYPE_MISMATCH.NON_FOLDABLE_INPUT",
      `A duration of window must be a constant of days or smaller units, and ${arg.label} is not.`,
    );
  });
  if (!(absExact(start) < slide && slide <= size)) {
    const detail =
      "The duration of window must be positive, the slide from above zero up to the duration, and the start shorter than the slide.";
    throw new FoldframeError("DATATYPE_MISMATCH.PARAMETER_CONSTRAINT_VIOLATION", detail);
  }
  const call = (name: string, ...args: Expression[]): Expression =>
    callBuiltIn(name, args, context);
  const from = (name: string, origin: Integer, x: Expression): Expression =>
    call(name, literal(origin, time.type), literal(slide, LongType), x);
  const [end, bucket] = [
    addExact(start, size),
    newAttribute("windows since 1970", LongType, false),
  ];
  const value = span(
    from("bucket_start", start, bucket),
    from("bucket_start", end, bucket),
    context,
  );
  const attribute = attributeFor("window", value);
  const last = from("time_bucket", start, time);
  const numbered = (rows: Plan): Plan => {
    if (slide === size)
      return extend(
        filter(rows, time.nullable ? call("isnotnull", time) : undefined),
        [last],
        [bucket],
      );
    const collection = call(
      "sequence",
      last,
      call("+", from("time_bucket", end, time), literal(1, LongType)),
    );
    return {
      kind: "explode",
      input: rows,
      collection,
      kept: rows.output,
      withPosition: false,
      outer: false,
      output: [...rows.output, bucket],
    };
  };
  return {
    args: given.map((arg) => arg.expression),
    column: { attribute },
    plan: (rows) => extend(numbered(rows), [value], [attribute]),
  };
}

function sessions(given: readonly Resolved[], context: Context): Added {
  const time = timeOf(given[0]);
  const ends = [time, callBuiltIn("+", [time, durationOf(given[1], context)], context)];
  const [own, merged] = [0, 1].map(() =>
    ["start", "end"].map((name) => newAttribute(name, time.type, false)),
  );
  const attribute = attributeFor("session_window", span(own[0], own[1], context));
  const plan: Added["plan"] = (rows, keys) => {
    const spans = extend(filter(rows, callBuiltIn("<", ends, context)), ends, own);
    if (keys === undefined) return extend(spans, [span(own[0], own[1], context)], [attribute]);
    const calls = ["session_start", "session_end"].map((name) => runningCall(name, own, context));
    const partitionBy = keys.map((key) => groupingKey(key, context));
    const orderBy = [{ expression: own[0], ascending: true, nullsFirst: true }];
    const window: Plan = {
      kind: "window",
      input: spans,
      partitionBy,
      orderBy,
      calls,
      output: [...spans.output, ...merged],
    };
    return extend(window, [span(merged[0], merged[1], context)], [attribute]);
  };
  return { args: given.map((arg) => arg.expression), column: { attribute }, plan };
}

function timeWindowForm(description: Omit<SpecialForm, "resolve">): SpecialForm {
  const { name } = description;
  const resolve: SpecialForm["resolve"] = (term, scope) => {
    if (scope.timeWindow) return scope.timeWindow.resolve(name, term, scope);
    throw new FoldframeError(
      "UNSUPPORTED_EXPR_FOR_OPERATOR",
      `${name} can only be selected or grouped by. After that, use its column, ${name}.`,
    );
  };
  return { ...description, resolve };
}

export const TIME_WINDOW_FORMS: readonly SpecialForm[] = [
  timeWindowForm({
    name: "window",
    parameters: "time, duration[, slide, start]",
    summary:
      "The `start` and `end` of each window that holds the time. One opens every `slide`, counted from 1970 in UTC plus `start`.",
    arity: [2, 4],
  }),
  timeWindowForm({
    name: "session_window",
    parameters: "time, gap",
    summary:
      "As a key, the `start` and `end` of a run of rows that agree in the other keys, and each follow within `gap`.",
    arity: [2, 2],
  }),
];
