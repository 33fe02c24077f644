import type { DataType, Vector } from "../data";
import type { Binding } from "./definition";

/** An aggregate whose types are settled. Built-ins and both user APIs are nothing but this. */
export interface BoundAggregate extends Binding {
  /** The type of exported states; `undefined` if they are JavaScript values in a boxed vector. */
  readonly stateType: DataType | undefined;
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
  /** For a state of objects: plain data that says how it could be flat instead, if it could. */
  inferLayout?(): object | undefined;
  /**
   * The same aggregate, flat for as long as its states keep to a result of `inferLayout`. What it
   * exports is fit only for its own `importStates`.
   */
  withLayout?(layout: object): BoundAggregate;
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

  /** The states of `slots` in a form that can be posted to a thread. Post it before going on. */
  exportStates(slots: Int32Array): Vector;

  /** The results of `slots`. With `keep`, the states stay fit for further use. */
  finish(slots: Int32Array, keep?: boolean): Vector;

  /** About how much memory it holds. The size of a user's live objects cannot be seen. */
  readonly bytes: number;
}
