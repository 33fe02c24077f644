import { compareValues, structOf, type Value } from "../../data";
import { orderedInput } from "../arguments";
import type { AggregateFunction } from "../definition";
import { valueAggregate } from "./state/live";

type Best = readonly [value: Value, key: Value] | null;

function defineExtremeBy(name: string, which: string, sign: 1 | -1): AggregateFunction {
  const keeps = (best: Best, key: Value): boolean =>
    key === null || (best !== null && compareValues(best[1], key) * sign > 0);
  return {
    kind: "aggregate",
    name,
    parameters: "expr, key",
    summary: `The value in the row with the ${which} key. Of rows that tie, the last.`,
    arity: [2, 2],
    bind(signature) {
      const [type, keyType] = [signature.args[0].type, orderedInput(name, signature, 1)];
      return valueAggregate<Best>(
        { inputs: [type, keyType], type, nullable: true },
        {
          stateType: structOf([
            ["value", type],
            ["key", keyType],
          ]),
          orderFree: false,
          zero: null,
          update: (best, value, key) => (keeps(best, key) ? best : [value, key]),
          merge: (earlier, later) => (later === null || keeps(earlier, later[1]) ? earlier : later),
          finish: (best) => best && best[0],
        },
      );
    },
  };
}

export const minBy = defineExtremeBy("min_by", "smallest", -1);
export const maxBy = defineExtremeBy("max_by", "largest", 1);
