import { FoldframeError } from "../../base";
import { ArrayType, BinaryType, DoubleType, LongType, structOf, type DataType } from "../../data";
import type { AggregateFunction } from "../definition";
import { requiredConstant } from "./constants";
import { HyperLogLog } from "./sketch/hyper-log-log";
import { wideHash } from "./sketch/wide-hash";
import { eachPresent } from "./state/each-present";
import { liveAggregate, type LiveLogic } from "./state/live";

const NAME = "approx_count_distinct";

export const approxCountDistinct: AggregateFunction = {
  kind: "aggregate",
  name: NAME,
  parameters: "expr[, relativeSD]",
  summary:
    "The number of distinct values: exact up to 512, then estimated with a relative standard " +
    "deviation of at most `relativeSD`, by default 0.05.",
  arity: [1, 2],
  label: ([expr]) => `${NAME}(${expr})`,
  bind(signature, settings) {
    const { args } = signature;
    const error =
      args.length > 1 ? requiredConstant(NAME, signature, 1, DoubleType, settings) : 0.05;
    const inputs = args.map(({ type }, i) => (i === 0 ? type : null));
    const logic = sketched(args[0].type, precisionFor(error as number));
    return liveAggregate({ inputs, type: LongType, nullable: false }, logic);
  },
};

function precisionFor(error: number): number {
  if (error >= 0.0003 && error <= 0.39) return Math.ceil(2 * Math.log2(1.106 / error));
  throw new FoldframeError(
    "DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE",
    `The relativeSD of ${NAME} must be between 0.0003 and 0.39, but it is ${error}.`,
  );
}

function sketched(type: DataType, precision: number): LiveLogic<HyperLogLog> {
  return {
    storage: {
      type: structOf([
        ["hashes", ArrayType(LongType, false)],
        ["registers", BinaryType],
      ]),
      encode: ({ hashes, registers }) => [hashes, registers],
      decode: (stored) => new HyperLogLog(precision, ...(stored as [number[], Uint8Array | null])),
    },
    orderFree: true,
    zero: () => new HyperLogLog(precision),
    update: eachPresent(type, (sketch, value) => sketch.add(wideHash(value))),
    merge: (into, from) => into.merge(from),
    finish: (sketch) => sketch.estimate(),
  };
}
