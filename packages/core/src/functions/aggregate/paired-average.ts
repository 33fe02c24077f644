import { jointValidity, rowsWhere, takeArray, takeVector } from "../../data";
import type { AggregateFunction } from "../definition";
import { doubleInput } from "./inputs";
import { adaptAggregate } from "./state/adapted";
import { avg } from "./sum";

/** `avg` of one argument, decimals and all, over the rows in which the other is not null. */
function definePairedAverage(name: string, index: 0 | 1): AggregateFunction {
  return {
    kind: "aggregate",
    name,
    parameters: "y, x",
    summary: `The mean of \`${"yx"[index]}\` over the pairs that hold no null.`,
    arity: [2, 2],
    bind(signature, settings) {
      const inputs = [0, 1].map((i) => doubleInput(name, signature, i));
      const inner = avg.bind({ args: [signature.args[index]] }, settings);
      inputs[index] = inner.inputs[0]!;
      return adaptAggregate(
        { ...inner, inputs },
        {
          update(accumulator, slots, args) {
            const validity = jointValidity(args);
            if (validity === null) return accumulator.update(slots, [args[index]]);
            const rows = rowsWhere(validity);
            accumulator.update(takeArray(slots, rows), [takeVector(args[index], rows)]);
          },
        },
      );
    },
  };
}

export const regrAvgy = definePairedAverage("regr_avgy", 0);
export const regrAvgx = definePairedAverage("regr_avgx", 1);
