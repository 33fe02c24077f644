import {
  ArrayType,
  isDatetime,
  isInterval,
  isNumeric,
  LongType,
  structOf,
  type DataType,
} from "../../data";
import type { AggregateFunction } from "../definition";
import { positiveConstant } from "./constants";
import { doubleInput } from "./inputs";
import { fractionsArgument, type Fractions } from "./order/fractions";
import { QuantileSummary, type Samples } from "./sketch/quantile-summary";
import { eachPresent } from "./state/each-present";
import { liveAggregate, type LiveLogic } from "./state/live";

const DEFAULT_ACCURACY = 10_000;

function defineApproximate(name: string, summary: string): AggregateFunction {
  return {
    kind: "aggregate",
    name,
    parameters: "expr, percentage[, accuracy]",
    summary,
    arity: [2, 3],
    label: ([expr, percentage, accuracy = DEFAULT_ACCURACY]) =>
      `${name}(${expr}, ${percentage}, ${accuracy})`,
    bind(signature, settings) {
      const { args } = signature;
      const given = args[0].type;
      const kept = isNumeric(given) || isDatetime(given) || isInterval(given);
      const type = kept ? given : doubleInput(name, signature, 0);
      const fractions = fractionsArgument(name, signature, 1, settings);
      const accuracy =
        args.length > 2 ? positiveConstant(name, signature, 2, settings) : DEFAULT_ACCURACY;
      const inputs = args.map((_, i) => (i === 0 ? type : null));
      const binding = { inputs, type: fractions.typeOf(type), nullable: true };
      return liveAggregate(binding, summarised(type, fractions, accuracy));
    },
  };
}

export const percentileApprox = defineApproximate(
  "percentile_approx",
  "A value whose rank is within `1 / accuracy` of the percentage, or of each of an array of them.",
);
export const approxPercentile = defineApproximate(
  "approx_percentile",
  "The same as `percentile_approx`.",
);

function summarised(
  type: DataType,
  fractions: Fractions,
  accuracy: number,
): LiveLogic<QuantileSummary> {
  const ranks = ArrayType(LongType, false);
  return {
    storage: {
      type: structOf([
        ["values", ArrayType(type, false)],
        ["lowest", ranks],
        ["highest", ranks],
      ]),
      encode: (summary) => summary.samples(),
      decode: (samples) => new QuantileSummary(accuracy, samples as Samples),
    },
    orderFree: true,
    zero: () => new QuantileSummary(accuracy),
    update: eachPresent(type, (summary, value) => summary.add(value)),
    merge: (into, from) => into.merge(from),
    finish: (summary) =>
      summary.count === 0 ? null : fractions.answer((fraction) => summary.quantile(fraction)),
  };
}
