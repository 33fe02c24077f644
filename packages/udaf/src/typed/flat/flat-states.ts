import {
  structVector,
  vectorBuilder,
  withZeros,
  type NumberVector,
  type StructVector,
  type Vector,
} from "@foldframe/core/data";
import { fillSlots, gatherField, spreadField, type Accumulator } from "@foldframe/core/functions";
import { finishFlat, mergeFlat, reduceFlat, type Check } from "../loops";
import { assemble, type FlatLayout } from "../structure";
import type { TypedCall } from "../typed-call";

/** Thrown for a state that does not fit its layout. */
export class Misshapen extends Error {
  /** The position in the batch of the call that returned it. */
  row = 0;

  constructor(readonly state: unknown) {
    super("The state no longer fits its layout.");
  }
}

/** What the flat accumulators of one call on one thread share. */
export interface FlatLogic {
  readonly call: TypedCall;
  readonly layout: FlatLayout;
  /** The leaves of the zero state. */
  readonly zero: readonly number[];
  /** Throws, and `Misshapen` unless the state is a fault. */
  readonly reject: Check;
}

/** States that are kept as numbers in one array, and made into objects for each call. */
export class FlatStates implements Accumulator {
  private state = new Float64Array(0);
  private count = 0;

  constructor(private readonly logic: FlatLogic) {}

  get bytes(): number {
    return this.state.byteLength;
  }

  grow(count: number): void {
    if (count <= this.count) return;
    const { zero } = this.logic;
    this.state = withZeros(this.state, count * zero.length);
    fillSlots(this.state, zero, this.count, count);
    this.count = count;
  }

  update(allSlots: Int32Array, args: readonly Vector[]): void {
    const { call, layout, reject } = this.logic;
    const { slots, columns } = call.input.read(allSlots, args);
    const [extras, fail] = [{ code: call.reducer, reject }, this.failure("reduce", slots)];
    reduceFlat({ state: this.state, slots, columns, extras, fail }, layout, call.input.structure);
  }

  merge(slots: Int32Array, source: Accumulator, from: Int32Array): void {
    const { call, layout, reject } = this.logic;
    const extras = { code: call.code, reject, other: (source as FlatStates).state };
    mergeFlat(
      { state: this.state, slots, columns: [from], extras, fail: this.failure("merge", slots) },
      layout,
    );
  }

  /** A struct with a double for each leaf. */
  exportStates(slots: Int32Array): Vector {
    const { leaves } = this.logic.layout;
    return structVector(
      slots.length,
      leaves.map((_, leaf) => gatherField(this.state, leaves.length, leaf, slots)),
    );
  }

  load({ length, children }: StructVector): this {
    this.state = new Float64Array(length * children.length);
    children.forEach((vector, leaf) =>
      spreadField(this.state, children.length, leaf, (vector as NumberVector).values),
    );
    this.count = length;
    return this;
  }

  /** Each slot's state as the user's functions see it. */
  toObjects(): unknown[] {
    const { structure, leaves } = this.logic.layout;
    let at = 0;
    const leaf = (): unknown => {
      const [kind, value] = [leaves[at % leaves.length], this.state[at++]];
      if (kind === "boolean") return value !== 0;
      return value === value
        ? value
        : kind === "null"
          ? null
          : kind === "undefined"
            ? undefined
            : value;
    };
    return Array.from({ length: this.count }, () => assemble(structure, leaf));
  }

  finish(slots: Int32Array): Vector {
    const { call, layout } = this.logic;
    const builder = vectorBuilder(call.binding.type, slots.length);
    const extras = { code: call.code, builder, result: call.result };
    finishFlat(
      { state: this.state, slots, columns: [], extras, fail: this.failure("finish", slots) },
      layout,
    );
    return builder.finish();
  }

  private failure(phase: string, slots: Int32Array): (i: number, thrown: unknown) => unknown {
    return (row, thrown) =>
      thrown instanceof Misshapen
        ? Object.assign(thrown, { row })
        : this.logic.call.blame(phase, slots[row], thrown);
  }
}
