import type { Vector } from "../../../data";
import type { Accumulator, BoundAggregate } from "../../accumulator";

/** Other ways into and out of an accumulator whose states stay as they are. */
export interface Adapter {
  update?(inner: Accumulator, slots: Int32Array, args: readonly Vector[]): void;
  finish?(inner: Accumulator, slots: Int32Array, keep?: boolean): Vector;
}

/** `inner`, whose binding already has the new types, behind `adapter`. */
export function adaptAggregate(inner: BoundAggregate, adapter: Adapter): BoundAggregate {
  return {
    ...inner,
    stateName: undefined,
    whyNotFlat: undefined,
    flattened: undefined,
    running: undefined,
    start: () => new Adapted(inner.start(), adapter),
    importStates: (states) => new Adapted(inner.importStates(states), adapter),
  };
}

class Adapted implements Accumulator {
  constructor(
    private readonly inner: Accumulator,
    private readonly adapter: Adapter,
  ) {}

  get bytes(): number {
    return this.inner.bytes;
  }

  grow(count: number): void {
    this.inner.grow(count);
  }

  update(slots: Int32Array, args: readonly Vector[]): void {
    if (this.adapter.update) this.adapter.update(this.inner, slots, args);
    else this.inner.update(slots, args);
  }

  merge(into: Int32Array, source: Accumulator, from: Int32Array): void {
    this.inner.merge(into, (source as Adapted).inner, from);
  }

  exportStates(slots: Int32Array): Vector {
    return this.inner.exportStates(slots);
  }

  finish(slots: Int32Array, keep?: boolean): Vector {
    return this.adapter.finish?.(this.inner, slots, keep) ?? this.inner.finish(slots, keep);
  }
}
