import { FoldframeError } from "../../../base";
import {
  addExact,
  ArrayType,
  divideExact,
  isIntegral,
  multiplyExact,
  subtractExact,
  type Integer,
} from "../../../data";
import type { ScalarFunction } from "../../definition";
import { scalar } from "../define";
import { checkedLength } from "./inputs";

function sequence(
  start: Integer,
  stop: Integer,
  step: Integer = start <= stop ? 1 : -1,
): Integer[] {
  if (start === stop) return [start];
  if (step === 0 || start < stop !== step > 0) {
    throw new FoldframeError(
      "INVALID_PARAMETER_VALUE",
      `A sequence from ${start} never reaches ${stop} in steps of ${step}. Change the step's sign.`,
    );
  }
  const steps = Number(divideExact(subtractExact(stop, start), step, "down"));
  const length = checkedLength("sequence", steps + 1);
  return Array.from({ length }, (_, i) => addExact(start, multiplyExact(step, i)));
}

export const SEQUENCE: readonly ScalarFunction[] = [
  scalar({
    name: "sequence",
    parameters: "start, stop[, step]",
    summary: "The integers, or the dates, from `start` to `stop` inclusive, by default 1 apart.",
    bind(call) {
      const type = call.common();
      if (!isIntegral(type) && (type.kind !== "date" || call.types.length > 2)) {
        throw call.refuse(
          Math.max(
            0,
            call.types.findIndex((given) => !isIntegral(given)),
          ),
          "an integer or a date",
        );
      }
      return call.lift(call.inputs(type), ArrayType(type, false), sequence);
    },
  }),
];
