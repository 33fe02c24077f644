import { detailOf, FoldframeError } from "../../../base";
import {
  addExact,
  addMonths,
  bitsOf,
  commonType,
  DateType,
  DayTimeIntervalType,
  divideExact,
  epochSeconds,
  fullInterval,
  IntegerType,
  isDatetime,
  isFloating,
  isInterval,
  LongType,
  MICROS_PER_DAY,
  MICROS_PER_SECOND,
  multiplyExact,
  powerOfTen,
  rangeTest,
  remainderExact,
  subtractExact,
  toInteger,
  typeName,
  UTC,
  zoneFor,
  type DataType,
  type Integer,
  type IntervalDataType,
  type Value,
  type Zone,
} from "../../../data";
import { scaleOf } from "../../cast/from-number";
import type { BoundScalar } from "../../definition";
import type { Formula } from "../../formula";
import { type CallSite } from "../call-site";
import { timeInput } from "../datetime/inputs";
import { shiftInstant } from "../datetime/shift";
import { divisionByZero } from "./faults";
import { ADD, DIVIDE, INTEGRAL_DIVIDE, MULTIPLY, SUBTRACT, type Operation } from "./operations";

const SAFE = "Math.abs(r) < 2 ** 53";

interface TimeOperation {
  readonly inputs: readonly DataType[];
  readonly type: DataType;
  /** The result need not fit its type. */
  readonly row: (x: Integer, y: Integer) => Integer;
  readonly formula?: Formula;
}

/** Arithmetic on intervals, and the difference of two times. `undefined` if the operands call for neither. */
export function bindTimeArithmetic(
  call: CallSite,
  operation: Operation,
  orNull: boolean,
): BoundScalar | undefined {
  const chosen = choose(call, operation);
  if (chosen === undefined) return undefined;
  const { inputs, type, row, formula } = chosen;
  const fits = rangeTest(type.kind === "date" ? IntegerType : type);
  const what = call.signature.args.map((arg) => arg.label).join(` ${operation.symbol} `);
  const checked = (x: Integer, y: Integer): Value => {
    const byZero = operation.divides && y === 0;
    const result = byZero ? undefined : row(x, y);
    if (result !== undefined && result !== Infinity && fits(result)) return result;
    if (orNull) return null;
    if (byZero)
      throw new FoldframeError(
        "INTERVAL_DIVIDED_BY_ZERO",
        detailOf(divisionByZero(what, operation.lenient)),
      );
    const code = isDatetime(type) ? "DATETIME_OVERFLOW" : "INTERVAL_ARITHMETIC_OVERFLOW";
    throw new FoldframeError(
      code,
      `${what} does not fit ${typeName(type)}. Check the amount and its unit, or use ${operation.lenient}.`,
    );
  };
  return call.lift(inputs, type, checked, { formula, nullable: orNull || undefined });
}

/** Spark names such a column after what it rewrites the operator to. */
export function timeLabel(
  symbol: string,
  labels: readonly string[],
  types: readonly DataType[],
): string | undefined {
  const at = types.findLastIndex(isInterval);
  if (at < 0) return undefined;
  const [interval, other, type] = [labels[at], labels[1 - at], types[at] as IntervalDataType];
  if (symbol === "*") return `(${interval} * ${other})`;
  if (!["+", "-"].includes(symbol) || isInterval(types[1 - at]) || types[1 - at].kind === "null")
    return undefined;
  if (types[1 - at].kind !== "date" || type.endField !== "day")
    return `${other} ${symbol} ${interval}`;
  const days = `extractansiintervaldays(${interval})`;
  return `date_add(${other}, ${symbol === "-" ? `(- ${days})` : days})`;
}

function choose(call: CallSite, operation: Operation): TimeOperation | undefined {
  const [left, right] = call.types;
  const at = isInterval(right) ? 1 : isInterval(left) ? 0 : -1;
  if (at < 0) {
    const isDifference =
      isDatetime(right) ||
      (isDatetime(left) &&
        (right.kind === "string" || (right.kind === "null" && left.kind !== "date")));
    return operation === SUBTRACT && isDifference ? difference(call) : undefined;
  }
  const [interval, other] = [call.types[at] as IntervalDataType, call.types[1 - at]];
  if (operation === MULTIPLY || operation === DIVIDE)
    return scaled(call, operation === DIVIDE ? 0 : at, operation === DIVIDE);
  const isShift = operation === ADD || (operation === SUBTRACT && at === 1);
  if (isShift && (isDatetime(other) || other.kind === "string"))
    return shifted(call, 1 - at, interval, operation === ADD ? 1 : -1);
  const type = commonType(call.types);
  if (type === undefined) throw call.refuse(1 - at, `a time or ${typeName(interval)}`);
  const inputs = [type, type];
  if (operation === INTEGRAL_DIVIDE)
    return { inputs, type: LongType, row: (x, y) => divideExact(x, y, "down") };
  if (operation !== ADD && operation !== SUBTRACT) throw call.refuse(at, "a number");
  const guard = `Math.abs(r) < 2 ** ${Math.min(53, bitsOf(type) - 1)}`;
  return {
    inputs,
    type,
    row: operation === ADD ? addExact : subtractExact,
    formula: { value: `x ${operation.symbol} y`, guard },
  };
}

/** As calendars and clocks show it, so a day is 24 hours even where the clocks change. */
function difference(call: CallSite): TimeOperation {
  const type = commonType(call.types);
  if (type === undefined || !isDatetime(type)) throw call.refuse(0, "a date or a timestamp");
  const inputs = [type, type];
  if (type.kind === "date") {
    const formula = { value: `(x - y) * ${MICROS_PER_DAY}`, guard: SAFE };
    return {
      inputs,
      type: DayTimeIntervalType("day"),
      row: (x, y) => multiplyExact(subtractExact(x, y), MICROS_PER_DAY),
      formula,
    };
  }
  const zone = zoneFor(type, call.settings);
  const shown = (instant: Integer): Integer =>
    addExact(instant, zone.offsetAt(epochSeconds(instant)) * MICROS_PER_SECOND);
  const formula =
    zone.fixedOffset === undefined
      ? { value: "p(x) - p(y)", guard: `typeof r === "number" && ${SAFE}`, p: shown }
      : { value: "x - y", guard: SAFE };
  return {
    inputs,
    type: DayTimeIntervalType(),
    row: (x, y) => subtractExact(shown(x), shown(y)),
    formula,
  };
}

/** The time at `index`, moved by the other operand. */
function shifted(
  call: CallSite,
  index: number,
  interval: IntervalDataType,
  sign: 1 | -1,
): TimeOperation {
  const isDate =
    call.types[index].kind === "date" && ["year", "month", "day"].includes(interval.endField);
  const { type, zone } = isDate ? { type: DateType, zone: UTC } : timeInput(call, index);
  const move = mover(type, interval, zone);
  const [time, amount] = index === 0 ? ["x", "y"] : ["y", "x"];
  const { constant = 0 } = call.signature.args[1 - index];
  let formula: Formula | undefined;
  if (interval.kind === "year_month_interval") formula = undefined;
  else if (isDate)
    formula = {
      value: `${time} + p * ${amount} / ${MICROS_PER_DAY}`,
      guard: "r === (r | 0)",
      p: sign,
    };
  else if (zone.fixedOffset !== undefined || Math.abs(Number(constant)) < MICROS_PER_DAY) {
    const limit = zone.fixedOffset === undefined ? MICROS_PER_DAY : Infinity;
    formula = {
      value: `${time} + p * ${amount}`,
      guard: `${SAFE} && Math.abs(${amount}) < limit`,
      p: sign,
      limit,
    };
  }
  return {
    inputs: index === 0 ? [type, interval] : [interval, type],
    type,
    row: (x, y) => move(index === 0 ? x : y, multiplyExact(index === 0 ? y : x, sign)),
    formula,
  };
}

/** Moves a time of `type` by an interval. Months and whole days move the calendar, and keep the clock. */
export function mover(
  type: DataType,
  { kind }: IntervalDataType,
  zone: Zone,
): (time: Integer, by: Integer) => Integer {
  const days = (micros: Integer): number => divideExact(micros, MICROS_PER_DAY, "down") as number;
  if (kind === "year_month_interval") {
    return (time, by) =>
      type.kind === "date"
        ? addMonths(time as number, by as number)
        : shiftInstant(time, by as number, 0, 0, zone);
  }
  return (time, by) =>
    type.kind === "date"
      ? (time as number) + days(by)
      : shiftInstant(time, 0, days(by), remainderExact(by, MICROS_PER_DAY), zone);
}

/** The interval at `index` times or over the other operand, rounded half up. */
function scaled(call: CallSite, index: number, divides: boolean): TimeOperation {
  const interval = call.types[index];
  if (!isInterval(interval)) throw call.refuse(1, "a number");
  const number = call.numeric(1 - index);
  const unit = powerOfTen(scaleOf(number));
  const scale = (value: Integer, by: Integer): Integer => {
    if (!isFloating(number))
      return divideExact(multiplyExact(value, divides ? unit : by), divides ? by : unit, "halfUp");
    const result = divides ? Number(value) / Number(by) : Number(value) * Number(by);
    return Number.isFinite(result)
      ? toInteger(BigInt(Math.sign(result) * Math.round(Math.abs(result))))
      : Infinity;
  };
  return {
    inputs: index === 0 ? [interval, number] : [number, interval],
    type: fullInterval(interval),
    row: (x, y) => (index === 0 ? scale(x, y) : scale(y, x)),
  };
}
