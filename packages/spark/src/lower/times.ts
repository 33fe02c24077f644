import {
  containsType,
  DayTimeIntervalType,
  DecimalType,
  isDatetime,
  isInterval,
  sparkType,
  YearMonthIntervalType,
  type DataType,
  type IntervalDataType,
} from "@foldframe/core/data";
import type {
  AggregateCall,
  Call,
  Expression,
  Invocation,
  WindowFunctionCall,
} from "@foldframe/core/plan";
import { ON_STORED } from "./functions";
import { cast, literalTerm } from "./literals";
import { call, type Term } from "./steps";

const holdsInterval = ({ type }: Pick<Expression, "type">): boolean =>
  containsType(type, isInterval);

/** Whether this one node needs to know that an integer is an interval, and has no form here that does. */
export function needsNodeForTime(e: Expression | AggregateCall | WindowFunctionCall): boolean {
  if (e.kind === "cast") return holdsInterval(e) || holdsInterval(e.input);
  if (!("callee" in e)) return false;
  if (e.callee === "time_bucket" || e.callee === "bucket_start")
    return e.args[0].type.kind !== "timestamp";
  if (isShift(e)) return false;
  return [e, ...e.args].some(holdsInterval) && !ON_STORED.has(e.callee);
}

/** Whether it is a time plus or minus an interval. */
export function isShift({ callee, type, args }: Invocation): boolean {
  return (callee === "+" || callee === "-") && isDatetime(type) && args.some(holdsInterval);
}

export function shiftTerm(terms: Term[], { callee, type, args }: Call): Term {
  const at = args.findIndex(holdsInterval);
  const moved = call(
    callee as string,
    terms[1 - at],
    realInterval(terms[at], args[at].type as IntervalDataType),
  );
  return cast(moved, type);
}

/** Spark's own interval for the integer that stands for one. */
export function realInterval(stored: Term, type: IntervalDataType): Term {
  const to = (input: Term, target: DataType): Term => ({
    op: "cast",
    input,
    type: sparkType(target),
    orNull: false,
  });
  if (type.kind === "year_month_interval")
    return to(to(stored, YearMonthIntervalType("month")), type);
  const seconds = call("*", cast(stored, DecimalType(19)), literalTerm(1, DecimalType(6, 6)));
  return to(to(seconds, DayTimeIntervalType("second")), type);
}

export function timeBucket([origin, size, time]: Term[]): Term {
  const distance = call("-", call("unix_micros", time), call("unix_micros", origin));
  return call("div", call("-", distance, call("pmod", distance, size)), size);
}

export function bucketStart([origin, size, bucket]: Term[]): Term {
  return call("timestamp_micros", call("+", call("unix_micros", origin), call("*", size, bucket)));
}
