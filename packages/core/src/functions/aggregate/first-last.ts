import { BooleanType, structOf, type Value } from "../../data";
import { constantArgument } from "../arguments";
import type { AggregateFunction } from "../definition";
import { valueAggregate } from "./state/live";

/** The value picked so far, in a struct to tell a null value from no row. */
type Picked = readonly [Value] | null;

function definePick(name: string, summary: string, end: "first" | "last"): AggregateFunction {
  return {
    kind: "aggregate",
    name,
    parameters: "expr[, ignoreNulls]",
    summary,
    arity: [1, 2],
    takesIgnoreNulls: true,
    // Spark rewrites `first_value(x) IGNORE NULLS` to `first`, and likewise `last_value`.
    label: ([expr], { ignoreNulls }) =>
      `${ignoreNulls && name !== "any_value" ? end : name}(${expr})`,
    bind(signature, settings) {
      const { type } = signature.args[0];
      const flag =
        signature.args.length > 1 && constantArgument(name, signature, 1, BooleanType, settings);
      const ignoreNulls = signature.ignoreNulls ?? flag === true;
      const inputs = signature.args.map((_, i) => (i === 0 ? type : null));
      return valueAggregate<Picked>(
        { inputs, type, nullable: true },
        {
          stateType: structOf([["value", type]]),
          orderFree: false,
          zero: null,
          update: (picked, x) =>
            (x === null && ignoreNulls) || (picked !== null && end === "first") ? picked : [x],
          merge: (earlier, later) => (end === "first" ? (earlier ?? later) : (later ?? earlier)),
          finish: (picked) => picked && picked[0],
        },
      );
    },
  };
}

export const first = definePick("first", "The value of the first row, in input order.", "first");
export const firstValue = definePick("first_value", "The same as `first`.", "first");
export const anyValue = definePick("any_value", "The value of some row: here, the first.", "first");
export const last = definePick("last", "The value of the last row, in input order.", "last");
export const lastValue = definePick("last_value", "The same as `last`.", "last");
