import type { DataType, Value, Vector } from "../data";
import type { Binding } from "./definition";

/** An aggregate whose types are settled. Built-ins and both user APIs are nothing but this. */
export interface BoundAggregate extends Binding {
  /** The type of stored states. */
  readonly stateType: DataType;
  /** Set if `stateType` is a struct of a value of this type and of bytes, and a state is one of the two. */
  readonly savedSchema?: DataType;
  /**
   * `flat`: a few numbers in a typed array. `object`: a live JavaScript value. `rows`: it grows
   * with the group's rows, so aggregating early saves nothing.
   */
  readonly stateKind: "flat" | "object" | "rows";
  /** The result does not depend on the order of the rows, rounding aside. */
  readonly orderFree: boolean;
  /** Aggregates with the same name here keep the same state of one input, and differ only at the end. */
  readonly stateName?: string;
  /** An accumulator with no slots. */
  start(): Accumulator;
  /** Exported states as slots 0, 1, ... of a new accumulator. Each may be merged from only once. */
  importStates(states: Vector): Accumulator;
  /** Exported states as a vector of `stateType`, where they are not one already. It may refuse them. */
  storable?(states: Vector): Vector;
  /** For a state of objects that might be flat instead: why it cannot, as the end of a sentence. */
  whyNotFlat?(): string | undefined;
  /** The same aggregate with flat states, if `whyNotFlat` has found no reason. */
  flattened?(): BoundAggregate;
  /** Call it first if states will be copied, as in a window. It notes what belongs to the program. */
  beforeCopying?(): void;
  /** For a user's aggregate, which must not be asked to merge in a window that only grows. */
  running?(args: readonly Vector[]): RunningState;
}

/** One state that takes rows one at a time, and gives results on the way. */
export interface RunningState {
  /** Makes it the zero state. This comes first. */
  restart(): void;
  add(row: number): void;
  result(): Value;
  /** The last result used the state up, so it must be folded again. */
  readonly isSpent: boolean;
}

/**
 * The states of one aggregate for many groups, in numbered slots. Every method takes a batch, works
 * through it in order, and keeps no reference to the arrays of slots that it is given.
 */
export interface Accumulator {
  /** Adds slots in the zero state until there are `count`. */
  grow(count: number): void;

  /** Folds row `i` of `args` into slot `slots[i]`. */
  update(slots: Int32Array, args: readonly Vector[]): void;

  /**
   * Folds slot `from[i]` of `source` into slot `into[i]`, as rows that come after those it has.
   * `source` comes from the same `BoundAggregate`. Its states are neither changed nor aliased,
   * unless they were imported. It may be this accumulator, unless `stateKind` is `rows`.
   */
  merge(into: Int32Array, source: Accumulator, from: Int32Array): void;

  /** The states of `slots`, for `importStates`. They can be posted to a thread unless the vector is boxed. */
  exportStates(slots: Int32Array): Vector;

  /** The results of `slots`. With `keep`, the states stay fit for further use. */
  finish(slots: Int32Array, keep?: boolean): Vector;

  /** About how much memory it holds. The size of a user's live objects cannot be seen. */
  readonly bytes: number;
}
