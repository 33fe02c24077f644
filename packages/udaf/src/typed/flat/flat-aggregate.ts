import {
  boxedVector,
  sliceVector,
  type StructVector,
  type Value,
  type Vector,
} from "@foldframe/core/data";
import type { Accumulator, BoundAggregate } from "@foldframe/core/functions";
import { isObject } from "@foldframe/core/user-code";
import { withoutNullRows } from "../../null-rows";
import type { TypedCall } from "../typed-call";
import { FlatStates, Misshapen, type FlatLogic } from "./flat-states";
import { layoutOfState } from "./layout-of-state";

const NESTED_ROWS = 2048;

/**
 * `live`, with flat states until a field of one gets a value of another type. It is for a call for
 * which `whyNotFlat` has found no reason.
 */
export function flatAggregate(call: TypedCall, live: BoundAggregate): BoundAggregate {
  const { code, options } = call;
  const zero = code.zero();
  const layout = layoutOfState(zero, code.bufferEncoder);
  if (layout === undefined) return live;
  const leavesOf = (value: unknown): number[] =>
    isObject(value) ? Object.values(value).flatMap(leavesOf) : [Number(value ?? NaN)];
  const logic: FlatLogic = {
    call,
    layout,
    zero: leavesOf(zero),
    reject(state) {
      call.checkState(state);
      throw new Misshapen(state);
    },
  };
  const isFlat = (states: Vector): states is StructVector =>
    states.kind === "struct" && states.children.at(-1)!.kind === "number";
  const wrap = (inner: Accumulator): Accumulator =>
    new FlatOrLive(inner, inner instanceof FlatStates, live, options.skipNulls === true);
  return {
    ...live,
    stateKind: "flat",
    start: () => wrap(new FlatStates(logic)),
    importStates: (states) =>
      wrap(isFlat(states) ? new FlatStates(logic).load(states) : live.importStates(states)),
    storable: (states) =>
      live.storable!(
        isFlat(states)
          ? boxedVector(new FlatStates(logic).load(states).toObjects() as Value[])
          : states,
      ),
  };
}

class FlatOrLive implements Accumulator {
  constructor(
    private inner: Accumulator,
    private isFlat: boolean,
    private readonly live: BoundAggregate,
    private readonly skipsNulls: boolean,
  ) {}

  get bytes(): number {
    return this.inner.bytes;
  }

  grow(count: number): void {
    this.inner.grow(count);
  }

  update(allSlots: Int32Array, allArgs: readonly Vector[]): void {
    const [slots, args] = this.skipsNulls
      ? withoutNullRows(allSlots, allArgs)
      : [allSlots, allArgs];
    // The objects that are made of nested values should die young.
    const step = args.some(({ kind }) => kind === "list" || kind === "struct")
      ? NESTED_ROWS
      : slots.length;
    for (let done = 0; done < slots.length;) {
      const end = Math.min(slots.length, done + step);
      const [part, values] = [
        slots.subarray(done, end),
        args.map((arg) => sliceVector(arg, done, end)),
      ];
      done += this.attempt(part, () => this.inner.update(part, values));
    }
  }

  merge(into: Int32Array, source: Accumulator, from: Int32Array): void {
    const other = source as FlatOrLive;
    const both = this.isFlat && other.isFlat;
    const done = both ? this.attempt(into, () => this.inner.merge(into, other.inner, from)) : 0;
    if (both && done === into.length) return;
    this.turnLive();
    other.turnLive();
    this.inner.merge(into.subarray(done), other.inner, from.subarray(done));
  }

  exportStates(slots: Int32Array): Vector {
    return this.inner.exportStates(slots);
  }

  finish(slots: Int32Array, keep?: boolean): Vector {
    return this.inner.finish(slots, keep);
  }

  /** How many of `slots` `step` got through. A state that does not fit is kept, so no call is repeated. */
  private attempt(slots: Int32Array, step: () => void): number {
    try {
      step();
      return slots.length;
    } catch (thrown) {
      if (!(thrown instanceof Misshapen)) throw thrown;
      this.turnLive((states) => (states[slots[thrown.row]] = thrown.state));
      return thrown.row + 1;
    }
  }

  private turnLive(mend?: (states: unknown[]) => void): void {
    if (!this.isFlat) return;
    const states = (this.inner as FlatStates).toObjects();
    mend?.(states);
    [this.inner, this.isFlat] = [this.live.importStates(boxedVector(states as Value[])), false];
  }
}
