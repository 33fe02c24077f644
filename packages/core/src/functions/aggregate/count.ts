import {
  isFirstSlotOnly,
  jointValidity,
  LongType,
  withZeros,
  type NumberVector,
  type Vector,
} from "../../data";
import type { Accumulator } from "../accumulator";
import type { AggregateFunction } from "../definition";
import { updateFlat } from "./state/flat-loops";
import { gatherField } from "./state/interleaved";

export const count: AggregateFunction = {
  kind: "aggregate",
  name: "count",
  parameters: "* | expr[, expr...]",
  summary: "The number of rows, or of rows in which no argument is null.",
  arity: [1, Infinity],
  bind: ({ args }) => ({
    // A constant that is not null, as in count(1), need not be looked at.
    inputs: args.map(({ type, constant = null }) => (constant === null ? type : null)),
    type: LongType,
    nullable: false,
    stateType: LongType,
    stateKind: "flat",
    orderFree: true,
    start: () => new Counts(new Float64Array(0)),
    importStates: (states) => new Counts((states as NumberVector).values as Float64Array),
  }),
};

const TALLY = {
  fields: ["count"],
  update: (state: Float64Array, at: number): void => void state[at]++,
};

class Counts implements Accumulator {
  constructor(private counts: Float64Array) {}

  get bytes(): number {
    return this.counts.byteLength;
  }

  grow(size: number): void {
    this.counts = withZeros(this.counts, size);
  }

  update(slots: Int32Array, args: readonly Vector[]): void {
    const validity = jointValidity(args);
    if (validity === null && isFirstSlotOnly(slots)) this.counts[0] += slots.length;
    else updateFlat(TALLY, this.counts, slots, [], validity);
  }

  merge(into: Int32Array, source: Accumulator, from: Int32Array): void {
    const [counts, others] = [this.counts, (source as Counts).counts];
    for (let i = 0; i < into.length; i++) counts[into[i]] += others[from[i]];
  }

  exportStates(slots: Int32Array): Vector {
    return gatherField(this.counts, 1, 0, slots);
  }

  finish(slots: Int32Array): Vector {
    return this.exportStates(slots);
  }
}
