import {
  DoubleType,
  fullInterval,
  isIntegral,
  isInterval,
  LongType,
  vectorBuilder,
  type DataType,
  type Value,
} from "../../data";
import type { BoundAggregate } from "../accumulator";
import { unexpectedInput } from "../arguments";
import { truncateToLong } from "../cast/from-number";
import type { AggregateFunction, Signature } from "../definition";
import { doubleInput } from "./inputs";
import { fractionsArgument, oneFraction, type Fractions } from "./order/fractions";
import { SelectedRanking, WeightedRanking, type Ranking } from "./order/ranking";
import { refuseDistinct, soleOrdering } from "./order/within-group";
import { gatherAggregate } from "./state/gathered";

/** Past this many fractions, one sort costs less than a selection for each. */
const MOST_SELECTIONS = 16;

/** The value at `fraction` of the way through `count` ranks. */
type Method = (ranks: Pick<Ranking, "at">, count: number, fraction: number) => number;

const interpolated: Method = (ranks, count, fraction) => {
  const position = (count - 1) * fraction;
  const lower = Math.floor(position);
  const low = ranks.at(lower);
  if (lower === position) return low;
  const high = ranks.at(lower + 1);
  return low === high ? low : (lower + 1 - position) * low + (position - lower) * high;
};

const discrete: Method = (ranks, count, fraction) =>
  ranks.at(Math.max(Math.ceil(count * fraction), 1) - 1);

function descending(method: Method): Method {
  return (ranks, count, fraction) =>
    method({ at: (rank) => ranks.at(count - 1 - rank) }, count, fraction);
}

/** The inputs that are kept are the values and, if there is a second, their frequencies. */
function percentiles(
  given: DataType,
  inputs: readonly (DataType | null)[],
  fractions: Fractions,
  method: Method,
): BoundAggregate {
  const type = fractions.typeOf(isInterval(given) ? fullInterval(given) : DoubleType);
  const settle = isInterval(given) ? truncateToLong : (value: number) => value;
  return gatherAggregate(
    { inputs, type, nullable: true },
    {
      orderFree: true,
      finish({ offsets, columns: [values, frequencies] }) {
        const ranking = frequencies
          ? new WeightedRanking(values, frequencies)
          : new SelectedRanking(values, fractions.count > MOST_SELECTIONS);
        const results = vectorBuilder(type, offsets.length - 1);
        let count = 0;
        const at = (fraction: number): Value => settle(method(ranking, count, fraction));
        for (let i = 1; i < offsets.length; i++) {
          count = ranking.open(offsets[i - 1], offsets[i]);
          results.append(count === 0 ? null : fractions.answer(at));
        }
        return results.finish();
      },
    },
  );
}

function valueInput(name: string, signature: Signature, index: number): DataType {
  return isInterval(signature.args[index].type) ? DoubleType : doubleInput(name, signature, index);
}

export const median: AggregateFunction = {
  kind: "aggregate",
  name: "median",
  parameters: "expr",
  summary: "The middle value, or the mean of the two middle values.",
  arity: [1, 1],
  bind: (signature) =>
    percentiles(
      signature.args[0].type,
      [valueInput("median", signature, 0)],
      oneFraction(0.5),
      interpolated,
    ),
};

export const percentile: AggregateFunction = {
  kind: "aggregate",
  name: "percentile",
  parameters: "expr, percentage[, frequency]",
  summary: "The exact percentile, interpolated, for a fraction or for each of an array of them.",
  arity: [2, 3],
  label: ([expr, percentage, frequency = "1"]) =>
    `percentile(${expr}, ${percentage}, ${frequency})`,
  bind(signature, settings) {
    const inputs = [valueInput("percentile", signature, 0), null];
    if (signature.args.length > 2) {
      const { type, constant } = signature.args[2];
      if (!isIntegral(type)) throw unexpectedInput("percentile", signature, 2, "an integer");
      inputs.push(constant === 1 ? null : LongType);
    }
    const fractions = fractionsArgument("percentile", signature, 1, settings);
    return percentiles(signature.args[0].type, inputs, fractions, interpolated);
  },
};

function defineOrdered(name: string, summary: string, method: Method): AggregateFunction {
  return {
    kind: "aggregate",
    name,
    parameters: "percentage",
    summary,
    arity: [1, 1],
    withinGroup: "required",
    checkDistinct: () => refuseDistinct(name),
    bind(signature, settings) {
      const { ascending } = soleOrdering(name, signature, 1);
      return percentiles(
        signature.args[1].type,
        [null, valueInput(name, signature, 1)],
        fractionsArgument(name, signature, 0, settings),
        ascending ? method : descending(method),
      );
    },
  };
}

export const percentileCont = defineOrdered(
  "percentile_cont",
  "The interpolated percentile of the expression in `WITHIN GROUP (ORDER BY expr)`.",
  interpolated,
);
export const percentileDisc = defineOrdered(
  "percentile_disc",
  "The first value in `WITHIN GROUP (ORDER BY expr)` that reaches the percentage.",
  discrete,
);
