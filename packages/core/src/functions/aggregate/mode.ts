import { FoldframeError } from "../../base";
import {
  ArrayType,
  BooleanType,
  compareValues,
  LongType,
  structOf,
  ValueIndex,
  type DataType,
  type Value,
} from "../../data";
import { unexpectedInput } from "../arguments";
import type { AggregateFunction } from "../definition";
import { requiredConstant } from "./constants";
import { tablePosition } from "./order/table-order";
import { refuseDistinct, soleOrdering } from "./order/within-group";
import { eachPresent } from "./state/each-present";
import { liveAggregate, type LiveLogic } from "./state/live";

export const mode: AggregateFunction = {
  kind: "aggregate",
  name: "mode",
  parameters: "[expr[, deterministic]]",
  summary:
    "The most frequent value. Of values that tie, any; with `deterministic`, the smallest; and " +
    "in `mode() WITHIN GROUP (ORDER BY expr)`, the first.",
  arity: [0, 2],
  withinGroup: "optional",
  checkDistinct: () => refuseDistinct("mode"),
  // Spark names the column after the opposite direction.
  label([expr], { args, withinGroup }) {
    if (withinGroup === undefined && args[1]?.constant !== true) return `mode(${expr})`;
    return `mode() WITHIN GROUP (ORDER BY ${expr}${withinGroup?.[0].ascending === false ? "" : " DESC"})`;
  },
  bind(signature, settings) {
    const { args, withinGroup } = signature;
    if (args.length === 0) {
      const detail = "mode needs an argument, or WITHIN GROUP (ORDER BY ...).";
      throw new FoldframeError("INVALID_WITHIN_GROUP_EXPRESSION.WITHIN_GROUP_MISSING", detail);
    }
    const ascending = withinGroup === undefined || soleOrdering("mode", signature, 0).ascending;
    if (args.length > 1) {
      requiredConstant("mode", signature, 1, BooleanType, settings);
      if (args[1].type.kind !== "boolean") throw unexpectedInput("mode", signature, 1, "boolean");
    }
    const { type } = args[0];
    const inputs = args.map((_, i) => (i === 0 ? type : null));
    const ordered = withinGroup !== undefined || args[1]?.constant === true;
    const logic = mostFrequent(type, ascending ? 1 : -1, ordered);
    return liveAggregate({ inputs, type, nullable: true }, logic);
  },
};

type Entry = readonly [value: Value, count: number];

class Frequencies {
  private readonly index = new ValueIndex();
  private readonly counts: number[] = [];

  add(value: Value, count: number): void {
    const at = this.index.add(value);
    this.counts[at] = (this.counts[at] ?? 0) + count;
  }

  addAll(entries: readonly Entry[]): this {
    for (const [value, count] of entries) this.add(value, count);
    return this;
  }

  entries(): Entry[] {
    return this.index.values.map((value, at) => [value, this.counts[at]]);
  }
}

/** Unless `ordered`, a tie falls as it mostly does in Spark, but never by the order of the rows. */
function mostFrequent(type: DataType, direction: 1 | -1, ordered: boolean): LiveLogic<Frequencies> {
  const best = (entries: readonly Entry[]): Value => {
    const position = (value: Value): number =>
      ordered ? 0 : tablePosition(type, value, entries.length);
    const tie = (a: Value, b: Value): number =>
      position(a) - position(b) || compareValues(a, b) * direction;
    return entries.reduce((a, b) => ((b[1] - a[1] || tie(a[0], b[0])) > 0 ? b : a), [null, 0])[0];
  };
  return {
    storage: {
      type: ArrayType(
        structOf([
          ["value", type],
          ["count", LongType],
        ]),
        false,
      ),
      encode: (state) => state.entries(),
      decode: (entries) => new Frequencies().addAll(entries as Entry[]),
    },
    orderFree: true,
    zero: () => new Frequencies(),
    update: eachPresent(type, (state, value) => state.add(value, 1)),
    merge: (into, from) => into.addAll(from.entries()),
    finish: (state) => best(state.entries()),
  };
}
