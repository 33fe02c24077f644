import {
  divideExact,
  fieldsOfInterval,
  intervalStep,
  isInterval,
  multiplyExact,
  rangeTest,
  remainderExact,
  rescale,
  subtractExact,
  type DataType,
  type Integer,
  type IntervalDataType,
} from "../../data";
import { scaleOf, type Attempt } from "./from-number";

/** Casts to or from an interval, text aside. A number counts the interval's last field. */
export function intervalConverter(from: DataType, to: DataType): Attempt {
  const unitOf = (type: IntervalDataType): number => fieldsOfInterval(type).at(-1)!.size;
  const fits = rangeTest(to);
  const checked = (value: Integer): Integer | undefined => (fits(value) ? value : undefined);
  if (isInterval(to)) {
    const step = intervalStep(to);
    if (isInterval(from))
      return (value) => subtractExact(value as Integer, remainderExact(value as Integer, step));
    return (value) =>
      checked(rescale(multiplyExact(value as Integer, unitOf(to)), scaleOf(from), 0));
  }
  // No user may ask for this cast. It lets a percentile read an interval as it is stored.
  if (to.kind === "double") return Number;
  const unit = unitOf(from as IntervalDataType);
  const rounding = to.kind === "decimal" ? "halfUp" : "down";
  return (value) => checked(divideExact(rescale(value as Integer, 0, scaleOf(to)), unit, rounding));
}
