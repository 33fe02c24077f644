// NaN is the largest double. Of 0.0 and −0.0, which tie, the first one stays.

import {
  halvesOf,
  rowRange,
  valueReader,
  vectorBuilder,
  withZeros,
  type DataType,
  type Integer,
  type Vector,
} from "../../../data";
import type { Accumulator, BoundAggregate } from "../../accumulator";
import type { Binding } from "../../definition";
import { updateFlat, type FlatLogic } from "./flat-loops";

export const LEAST: FlatLogic = {
  fields: ["value", "seen"],
  update(state, at, x) {
    const best = state[at];
    if (x < best || best !== best || state[at + 1] === 0) {
      state[at] = x;
      state[at + 1] = 1;
    }
  },
  merge(state, at, other, from) {
    if (other[from + 1] !== 0) LEAST.update(state, at, other[from], 0);
  },
};

export const GREATEST: FlatLogic = {
  fields: ["value", "seen"],
  update(state, at, x) {
    if (x > state[at] || x !== x || state[at + 1] === 0) {
      state[at] = x;
      state[at + 1] = 1;
    }
  },
  merge(state, at, other, from) {
    if (other[from + 1] !== 0) GREATEST.update(state, at, other[from], 0);
  },
};

/** The same for longs, timestamps and decimals, some of which a double would round. */
export function exactExtremeAggregate(binding: Binding, sign: 1 | -1): BoundAggregate {
  const start = (): ExactExtreme => new ExactExtreme(binding.type, sign);
  const importStates = (states: Vector): Accumulator => {
    const imported = start();
    imported.grow(states.length);
    imported.update(rowRange(0, states.length), [states]);
    return imported;
  };
  return {
    ...binding,
    stateType: binding.type,
    stateKind: "flat",
    orderFree: true,
    start,
    importStates,
  };
}

class ExactExtreme implements Accumulator {
  /** As `LEAST` keeps it, with the nearest double. */
  private state = new Float64Array(0);
  /** The value itself, for each slot whose double is not a safe integer. */
  private readonly large: (bigint | undefined)[] = [];

  constructor(
    private readonly type: DataType,
    private readonly sign: 1 | -1,
  ) {}

  get bytes(): number {
    return this.state.byteLength + this.large.length * 16;
  }

  grow(count: number): void {
    this.state = withZeros(this.state, 2 * count);
  }

  update(slots: Int32Array, [vector]: readonly Vector[]): void {
    const { state, sign } = this;
    const { validity } = vector;
    if (vector.kind === "number")
      return updateFlat(sign > 0 ? GREATEST : LEAST, state, slots, [vector.values], validity);
    const read = valueReader(vector, this.type);
    const halves = vector.kind === "wide" ? halvesOf(vector.values) : undefined;
    for (let i = 0; i < slots.length; i++) {
      if (validity !== null && validity[i] === 0) continue;
      // Rounding keeps the order, so most rows lose without being made a bigint.
      const near = halves ? halves[2 * i + 1] * 2 ** 32 + (halves[2 * i] >>> 0) : NaN;
      if (state[2 * slots[i] + 1] === 0 || !(sign * near < sign * state[2 * slots[i]]))
        this.offer(slots[i], read(i) as Integer);
    }
  }

  merge(into: Int32Array, source: Accumulator, from: Int32Array): void {
    for (let i = 0; i < into.length; i++) {
      const value = (source as ExactExtreme).held(from[i]);
      if (value !== null) this.offer(into[i], value);
    }
  }

  exportStates(slots: Int32Array): Vector {
    const builder = vectorBuilder(this.type, slots.length);
    for (let i = 0; i < slots.length; i++) builder.append(this.held(slots[i]));
    return builder.finish();
  }

  finish(slots: Int32Array): Vector {
    return this.exportStates(slots);
  }

  private offer(slot: number, value: Integer): void {
    const best = this.held(slot);
    if (best !== null && (this.sign > 0 ? value <= best : value >= best)) return;
    this.state[2 * slot] = Number(value);
    this.state[2 * slot + 1] = 1;
    if (typeof value === "bigint") this.large[slot] = value;
  }

  private held(slot: number): Integer | null {
    if (this.state[2 * slot + 1] === 0) return null;
    const near = this.state[2 * slot];
    return Math.abs(near) < 2 ** 53 ? near : this.large[slot]!;
  }
}
