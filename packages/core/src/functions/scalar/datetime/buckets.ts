import {
  addExact,
  divideExact,
  LongType,
  multiplyExact,
  subtractExact,
  type Integer,
  type Value,
} from "../../../data";
import type { ScalarFunction } from "../../definition";
import { scalar } from "../define";
import { checkedTimestamp } from "./inputs";

// Time in buckets of one size, numbered from the one that starts at `origin`. `window` is made of these.

const isSafe = (value: Value | undefined): value is number => typeof value === "number";

export const TIME_BUCKETS: readonly ScalarFunction[] = [
  scalar({
    name: "time_bucket",
    hidden: true,
    parameters: "origin, size, time",
    summary: "The number of the bucket that holds the time.",
    bind(call) {
      const row = (origin: Integer, size: Integer, time: Integer): Integer =>
        divideExact(subtractExact(time, origin), size, "floor");
      const [origin, size] = call.signature.args.map((arg) => arg.constant);
      return call.lift(call.types, LongType, row, {
        formula: { local: "z - x", value: "Math.floor(w / y)", guard: "Math.abs(w) < 2 ** 53" },
        range: (times) =>
          times && isSafe(origin) && isSafe(size)
            ? [Number(row(origin, size, times[0])), Number(row(origin, size, times[1]))]
            : undefined,
      });
    },
  }),
  scalar({
    name: "bucket_start",
    hidden: true,
    injective: true,
    parameters: "origin, size, bucket",
    summary: "The time at which a bucket starts.",
    bind: (call) =>
      call.lift(
        call.types,
        call.types[0],
        (origin: Integer, size: Integer, bucket: Integer) =>
          checkedTimestamp(addExact(origin, multiplyExact(size, bucket))),
        {
          formula: {
            local: "y * z",
            value: "x + w",
            guard: "Math.abs(w) < 2 ** 53 && Math.abs(r) < 2 ** 53",
          },
        },
      ),
  }),
];
