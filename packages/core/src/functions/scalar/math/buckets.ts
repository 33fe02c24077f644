import { addExact, DoubleType, LongType, MAX_LONG, type Integer, type Value } from "../../../data";
import { truncateToLong } from "../../cast/from-number";
import type { ScalarFunction } from "../../definition";
import { rowFunction } from "../define";

function widthBucket(value: number, from: number, to: number, count: Integer): Value {
  const proper = Number.isFinite(from) && Number.isFinite(to) && from !== to;
  if (!proper || count <= 0 || count === MAX_LONG || Number.isNaN(value)) return null;
  if (from < to ? value < from : value > from) return 0;
  if (from < to ? value >= to : value <= to) return addExact(count, 1);
  return addExact(truncateToLong((Number(count) * (value - from)) / (to - from)), 1);
}

export const BUCKETS: readonly ScalarFunction[] = [
  rowFunction({
    name: "width_bucket",
    parameters: "value, from, to, count",
    summary: "Which of `count` equal buckets holds the value: 0 before them, `count + 1` after.",
    takes: [DoubleType, DoubleType, DoubleType, LongType],
    returns: LongType,
    nullable: true,
    row: widthBucket,
  }),
];
