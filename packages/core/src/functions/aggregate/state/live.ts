import {
  boxedVector,
  valueReader,
  valuesOf,
  vectorBuilder,
  type DataType,
  type Value,
  type Vector,
} from "../../../data";
import type { Accumulator, BoundAggregate } from "../../accumulator";
import type { Binding } from "../../definition";

/** The logic of an aggregate whose state is any JavaScript value. */
export interface LiveLogic<State> {
  /** How states are stored to change thread. */
  readonly storage: {
    readonly type: DataType;
    /** If it gives `undefined` for any, all are exported as they are. */
    encode(state: State): Value | undefined;
    decode(value: Value): State;
  };
  readonly orderFree: boolean;
  /** `flat` for a state that is a value or two, which many groups do not slow down. */
  readonly stateKind?: "flat" | "object";
  zero(): State;
  /** Folds row `i` of `args` into `states[slots[i]]`. */
  update(states: State[], slots: Int32Array, args: readonly Vector[]): void;
  /** May change or return either state. */
  merge(into: State, from: State): State;
  /** Leave it out if states are never changed in place. */
  copy?(state: State): State;
  /** May change the state. */
  finish(state: State): Value;
  /** What to throw in place of `thrown`, which came out of `phase`. */
  blame?(phase: LivePhase, slot: number, thrown: unknown): unknown;
}

export type LivePhase = "zero" | "merge" | "finish" | "encode" | "decode";

/** A guess at a small object and the reference to it. */
const STATE_BYTES = 64;

export function liveAggregate<State>(binding: Binding, logic: LiveLogic<State>): BoundAggregate {
  return {
    ...binding,
    stateType: logic.storage.type,
    stateKind: logic.stateKind ?? "object",
    orderFree: logic.orderFree,
    start: () => new LiveAccumulator(logic, binding.type),
    importStates: (states) => new LiveAccumulator(logic, binding.type).load(states),
  };
}

class LiveAccumulator<State> implements Accumulator {
  private states: State[] = [];
  private imported = false;

  constructor(
    private readonly logic: LiveLogic<State>,
    private readonly type: DataType,
  ) {}

  get bytes(): number {
    return this.states.length * STATE_BYTES;
  }

  grow(count: number): void {
    const { logic } = this;
    try {
      if (this.states.length === 0 && count > 0) this.states = arrayFor(logic.zero());
      while (this.states.length < count) this.states.push(logic.zero());
    } catch (thrown) {
      throw this.blame("zero", this.states.length, thrown);
    }
  }

  update(slots: Int32Array, args: readonly Vector[]): void {
    this.logic.update(this.states, slots, args);
  }

  merge(into: Int32Array, source: Accumulator, from: Int32Array): void {
    const { states, logic } = this;
    const { states: others, imported } = source as LiveAccumulator<State>;
    this.each("merge", into, (slot, i) => {
      const other = imported || !logic.copy ? others[from[i]] : logic.copy(others[from[i]]);
      states[slot] = logic.merge(states[slot], other);
    });
  }

  exportStates(slots: Int32Array): Vector {
    const { states } = this;
    const { storage } = this.logic;
    const builder = vectorBuilder(storage.type, slots.length);
    let stored = true;
    this.each("encode", slots, (slot) => {
      const value = stored ? storage.encode(states[slot]) : undefined;
      if (value === undefined) stored = false;
      else builder.append(value);
    });
    return stored
      ? builder.finish()
      : boxedVector(Array.from(slots, (slot) => states[slot] as Value));
  }

  load(vector: Vector): this {
    const { storage } = this.logic;
    this.imported = true;
    if (vector.kind === "boxed") this.states = vector.values as State[];
    else {
      try {
        this.states = valuesOf(vector, storage.type).map((value) => storage.decode(value));
      } catch (thrown) {
        throw this.blame("decode", -1, thrown);
      }
    }
    return this;
  }

  finish(slots: Int32Array, keep = false): Vector {
    const { states, logic } = this;
    const builder = vectorBuilder(this.type, slots.length);
    this.each("finish", slots, (slot) => {
      builder.append(logic.finish(keep && logic.copy ? logic.copy(states[slot]) : states[slot]));
    });
    return builder.finish();
  }

  private each(
    phase: LivePhase,
    slots: Int32Array,
    action: (slot: number, i: number) => void,
  ): void {
    let i = 0;
    try {
      for (; i < slots.length; i++) action(slots[i], i);
    } catch (thrown) {
      throw this.blame(phase, slots[i], thrown);
    }
  }

  private blame(phase: LivePhase, slot: number, thrown: unknown): unknown {
    return this.logic.blame ? this.logic.blame(phase, slot, thrown) : thrown;
  }
}

/** `[first]`. V8 holds numbers unboxed only in an array from a literal that has held nothing else. */
function arrayFor<State>(first: State): State[] {
  if (typeof first !== "number") return [first];
  const numbers = [0.5].slice();
  numbers[0] = first;
  return numbers as State[];
}

/** The logic of an aggregate whose state is an engine value, which is never changed in place. */
export interface ValueLogic<State extends Value> {
  readonly stateType: DataType;
  readonly orderFree: boolean;
  readonly zero: State;
  /** Sees every row, nulls too. */
  update(state: State, x: Value, y: Value): State;
  merge(into: State, from: State): State;
  finish(state: State): Value;
}

/** The plainest way to an aggregate of one or two arguments of any type. */
export function valueAggregate<State extends Value>(
  binding: Binding,
  logic: ValueLogic<State>,
): BoundAggregate {
  const types = binding.inputs.filter((type) => type !== null);
  return liveAggregate<State>(binding, {
    storage: { type: logic.stateType, encode: (state) => state, decode: (value) => value as State },
    orderFree: logic.orderFree,
    stateKind: "flat",
    zero: () => logic.zero,
    update(states, slots, args) {
      const [x, y] = args.map((arg, i) => valueReader(arg, types[i]));
      for (let i = 0; i < slots.length; i++) {
        states[slots[i]] = logic.update(states[slots[i]], x(i), y === undefined ? null : y(i));
      }
    },
    merge: (into, from) => logic.merge(into, from),
    finish: (state) => logic.finish(state),
  });
}
