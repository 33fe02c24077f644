import {
  DecimalType,
  LongType,
  structOf,
  structVector,
  toInteger,
  valueReader,
  vectorBuilder,
  vectorOf,
  withZeros,
  type Integer,
  type StructVector,
  type Value,
  type Vector,
} from "../../../data";
import type { Accumulator, BoundAggregate } from "../../accumulator";
import type { Binding } from "../../definition";
import { updateFlat } from "./flat-loops";
import { gatherField, spreadField } from "./interleaved";

const SUM_TYPE = DecimalType(38, 0);
const MAX = Number.MAX_SAFE_INTEGER;

/** The additions that the last batch left undone, because they would have rounded. */
const unsafe: [at: number, value: number][] = [];

// It calls nothing, not even `push`, so that `rowsPerTurn` unrolls it in full.
const SAFE_SUM = {
  fields: ["sum", "count"],
  update(state: Float64Array, at: number, x: number): void {
    const sum = state[at] + x;
    if (Math.abs(sum) < 2 ** 53) state[at] = sum;
    else unsafe[unsafe.length] = [at, x];
    state[at + 1]++;
  },
};

/** Makes the result from the exact sum of a slot's values, of which there is at least one. */
export type SumFinish = (sum: Integer, count: number) => Value;

/**
 * Adds integers, or unscaled decimals, without rounding. Only the total can overflow, so the answer
 * does not depend on the order of rows or the number of threads.
 */
export function exactSumAggregate(binding: Binding, finish: SumFinish): BoundAggregate {
  return {
    ...binding,
    stateType: structOf([
      ["sum", SUM_TYPE],
      ["count", LongType],
    ]),
    stateKind: "flat",
    stateName: "exact sum",
    orderFree: true,
    start: () => new ExactSum(binding, finish),
    importStates: (states) => new ExactSum(binding, finish).load(states as StructVector),
  };
}

class ExactSum implements Accumulator {
  /** For each slot, a sum that is always a safe integer, and a count. */
  private state = new Float64Array(0);
  /** The rest of the sum, for the few slots that have outgrown that. */
  private readonly spilled = new Map<number, bigint>();

  constructor(
    private readonly binding: Binding,
    private readonly result: SumFinish,
  ) {}

  get bytes(): number {
    return this.state.byteLength + this.spilled.size * 64;
  }

  grow(count: number): void {
    this.state = withZeros(this.state, count * 2);
  }

  update(slots: Int32Array, [vector]: readonly Vector[]): void {
    if (vector.kind !== "number") {
      const read = valueReader(vector, SUM_TYPE);
      return slots.forEach((slot, i) => {
        if (vector.validity?.[i] !== 0) this.add(slot, read(i) as Integer, 1);
      });
    }
    updateFlat(SAFE_SUM, this.state, slots, [vector.values], vector.validity);
    for (const [at, value] of unsafe.splice(0)) this.add(at / 2, value, 0);
  }

  private add(slot: number, value: Integer, count: number): void {
    const { state, spilled } = this;
    state[slot * 2 + 1] += count;
    if (typeof value === "number" && Math.abs(state[slot * 2] + value) <= MAX) {
      state[slot * 2] += value;
    } else {
      spilled.set(slot, (spilled.get(slot) ?? 0n) + BigInt(state[slot * 2]) + BigInt(value));
      state[slot * 2] = 0;
    }
  }

  private sumOf(slot: number): Integer {
    const rest = this.spilled.size === 0 ? undefined : this.spilled.get(slot);
    return rest === undefined
      ? this.state[slot * 2]
      : toInteger(rest + BigInt(this.state[slot * 2]));
  }

  merge(into: Int32Array, source: Accumulator, from: Int32Array): void {
    const other = source as ExactSum;
    for (let i = 0; i < into.length; i++) {
      this.add(into[i], other.sumOf(from[i]), other.state[from[i] * 2 + 1]);
    }
  }

  exportStates(slots: Int32Array): Vector {
    const sums =
      this.spilled.size === 0
        ? gatherField(this.state, 2, 0, slots)
        : vectorOf(
            SUM_TYPE,
            Array.from(slots, (slot) => this.sumOf(slot)),
          );
    return structVector(slots.length, [sums, gatherField(this.state, 2, 1, slots)]);
  }

  load({ length, children }: StructVector): this {
    this.grow(length);
    const [sums, counts] = children;
    const [sum, count] = children.map((child) => valueReader(child, SUM_TYPE));
    if (sums.kind === "number" && counts.kind === "number") {
      spreadField(this.state, 2, 0, sums.values);
      spreadField(this.state, 2, 1, counts.values);
    } else for (let i = 0; i < length; i++) this.add(i, sum(i) as Integer, count(i) as number);
    return this;
  }

  finish(slots: Int32Array): Vector {
    const builder = vectorBuilder(this.binding.type, slots.length);
    for (let i = 0; i < slots.length; i++) {
      const count = this.state[slots[i] * 2 + 1];
      builder.append(count === 0 ? null : this.result(this.sumOf(slots[i]), count));
    }
    return builder.finish();
  }
}
