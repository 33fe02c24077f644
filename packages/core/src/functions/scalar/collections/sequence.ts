import { FoldframeError } from "../../../base";
import {
  addExact,
  ArrayType,
  DayTimeIntervalType,
  divideExact,
  isDatetime,
  isIntegral,
  isInterval,
  MICROS_PER_DAY,
  multiplyExact,
  remainderExact,
  subtractExact,
  zoneFor,
  type DataType,
  type Integer,
} from "../../../data";
import type { BoundScalar, ScalarFunction } from "../../definition";
import { type CallSite } from "../call-site";
import { scalar } from "../define";
import { mover } from "../operators/time-arithmetic";
import { checkedLength } from "./inputs";

/** How many steps lead from `start` to no further than `stop`. */
function stepCount(start: Integer, stop: Integer, step: Integer): number {
  if (start === stop) return 0;
  if (step !== 0 && start < stop === step > 0)
    return Number(divideExact(subtractExact(stop, start), step, "down"));
  throw new FoldframeError(
    "INVALID_PARAMETER_VALUE",
    `A sequence never reaches its stop in steps of ${step === 0 ? "zero" : "this sign"}. Change the step.`,
  );
}

function integers(
  start: Integer,
  stop: Integer,
  step: Integer = start <= stop ? 1 : -1,
): Integer[] {
  const items = [start];
  for (
    let left = checkedLength("sequence", stepCount(start, stop, step) + 1) - 1, at = start;
    left > 0;
    left--
  )
    items.push((at = addExact(at, step)));
  return items;
}

function bindTimes(call: CallSite, type: DataType): BoundScalar {
  const interval = call.types[2] ?? DayTimeIntervalType("day");
  if (!isInterval(interval)) throw call.refuse(2, "an interval", "SEQUENCE_WRONG_INPUT_TYPES");
  const isMonthly = interval.kind === "year_month_interval";
  const move = mover(type, interval, zoneFor(type, call.settings));
  const row = (
    start: Integer,
    stop: Integer,
    step: Integer = (start <= stop ? 1 : -1) * MICROS_PER_DAY,
  ): Integer[] => {
    if (type.kind === "date" && !isMonthly && remainderExact(step, MICROS_PER_DAY) !== 0) {
      throw new FoldframeError(
        "INVALID_PARAMETER_VALUE",
        "A sequence of dates takes steps of whole days. Cast the dates to timestamps.",
      );
    }
    const micros = (time: Integer): Integer =>
      multiplyExact(time, type.kind === "date" ? MICROS_PER_DAY : 1);
    checkedLength(
      "sequence",
      stepCount(
        micros(start),
        micros(stop),
        multiplyExact(step, isMonthly ? 31 * MICROS_PER_DAY : 1),
      ) + 1,
    );
    if (start === stop) return [start];
    // Each is counted from the start, so a short month does not pull the later ones back.
    const items: Integer[] = [];
    for (let at = start; step > 0 ? at <= stop : at >= stop; at = timeAt(start, step, items.length))
      items.push(at);
    return items;
  };
  // Whole days of a step move the calendar, and the rest is time that passes.
  const timeAt = (start: Integer, step: Integer, n: number): Integer => {
    const rest = isMonthly ? 0 : remainderExact(step, MICROS_PER_DAY);
    return addExact(
      move(start, multiplyExact(subtractExact(step, rest), n)),
      multiplyExact(rest, n),
    );
  };
  return call.lift([type, type, ...call.types.slice(2)], ArrayType(type, false), row);
}

export const SEQUENCE: readonly ScalarFunction[] = [
  scalar({
    name: "sequence",
    parameters: "start, stop[, step]",
    summary:
      "The integers or times from `start` to `stop` inclusive, by default 1 or a day apart. The step of times is an interval.",
    bind(call) {
      const ends = call.common(call.types.slice(0, 2));
      if (isDatetime(ends)) return bindTimes(call, ends);
      const type = call.common();
      if (isIntegral(type)) return call.lift(call.inputs(type), ArrayType(type, false), integers);
      throw call.refuse(
        Math.max(
          0,
          call.types.findIndex((given) => !isIntegral(given)),
        ),
        "an integer, a date or a timestamp",
      );
    },
  }),
];
