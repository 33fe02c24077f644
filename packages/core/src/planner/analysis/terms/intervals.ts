import { FoldframeError } from "../../../base";
import { IntegerType, LongType, TimestampType, toInteger } from "../../../data";
import { literal, type Expression } from "../../../plan";
import type { CallTerm, IntervalTerm, Term } from "../../syntax/term";
import type { Context } from "../context";
import { callBuiltIn } from "./bind";
import { coerce } from "./casts";
import { resolveTerm } from "./resolve-term";
import type { Resolved, Scope } from "./scope";

/** The interval that `term` is, with or without a sign in front. */
export function intervalIn(term: Term): IntervalTerm | undefined {
  if (term.kind === "interval") return term;
  if (term.kind !== "call" || term.callee !== "negative" || term.args[0]?.kind !== "interval") {
    return undefined;
  }
  return { ...negated(term.args[0]), label: `(- ${term.args[0].label})` };
}

/** `time + interval`, `interval + time` or `time - interval`, if `term` is one of them. */
export function resolveIntervalArithmetic(term: CallTerm, scope: Scope): Resolved | undefined {
  const { callee, args } = term;
  if ((callee !== "+" && callee !== "-") || args.length !== 2) return undefined;
  const after = intervalIn(args[1]);
  const interval = after ?? (callee === "+" ? intervalIn(args[0]) : undefined);
  if (interval === undefined) return undefined;
  const time = resolveTerm(args[after ? 0 : 1], scope);
  const isDate = time.expression.type.kind === "date";
  const start = isDate && interval.timed ? coerce(time.expression, TimestampType) : time;
  // Spark names the column after what it rewrites a date plus whole days to.
  const days = `extractansiintervaldays(${interval.label})`;
  const label =
    isDate && /DAY\)?$/.test(interval.label)
      ? `date_add(${time.label}, ${callee === "-" ? `(- ${days})` : days})`
      : `${time.label} ${callee} ${interval.label}`;
  return { expression: shift(start, interval, callee === "-", scope.context), label };
}

/** `time` moved by `interval`, forwards or back. */
export function shift(
  time: Resolved | Expression,
  interval: IntervalTerm,
  back: boolean,
  context: Context,
): Expression {
  const { months, days, micros } = back ? negated(interval) : interval;
  const amounts = [
    literal(months, IntegerType),
    literal(days, IntegerType),
    literal(toInteger(micros), LongType),
  ];
  return callBuiltIn("add_interval", [time, ...amounts], context);
}

export function misplacedInterval({ label }: IntervalTerm): FoldframeError {
  return new FoldframeError(
    "UNSUPPORTED_FEATURE.INTERVAL_VALUE",
    `Intervals as values are not supported. ${label} can be added to or subtracted from a date ` +
      "or a timestamp, or bound a RANGE frame.",
  );
}

function negated(interval: IntervalTerm): IntervalTerm {
  const { months, days, micros } = interval;
  return { ...interval, months: 0 - months, days: 0 - days, micros: -micros };
}
