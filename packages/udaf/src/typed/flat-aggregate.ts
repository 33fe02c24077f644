import {
  structVector,
  vectorBuilder,
  withZeros,
  type FromJs,
  type NumberVector,
  type SlotBatch,
  type Vector,
} from "@foldframe/core/data";
import {
  fillSlots,
  gatherField,
  spreadField,
  type Accumulator,
  type Binding,
  type BoundAggregate,
} from "@foldframe/core/functions";
import { blameFor, type Blame } from "../failures";
import type { NamedOptions } from "../options";
import { requireState, resultEncoder, stateEncoder, type TypedCode } from "./code";
import type { InputRows, TypedInput } from "./input";
import { finishFlat, mergeFlat, reduceFlat } from "./loops";
import { assemble, type FlatLayout, type Structure } from "./structure";

/** Past this many numbers, making the state anew for each row costs more than keeping it live. */
export const MAX_FLAT_LEAVES = 32;

/** Thrown for a state that does not fit a layout which no encoder has promised. */
export class Misshapen extends Error {
  /** The position in the batch of the call that returned it. */
  row = 0;

  constructor(readonly state: unknown) {
    super("The state no longer fits its layout.");
  }
}

/** How many rows of each phase get the full check, which also finds fields that would be lost. */
const CAREFUL_ROWS = 1024;

/** What the accumulators of one call on one thread share. */
interface Shared {
  readonly code: TypedCode;
  readonly layout: FlatLayout;
  readonly input: TypedInput;
  readonly binding: Binding;
  readonly encode: FromJs;
  readonly result: FromJs;
  readonly blame: Blame;
  /** The leaves of the zero state. */
  zero(): number[];
  readonly sameZero: boolean;
  readonly unchecked: { reduce: number; merge: number };
}

/** An aggregator whose states are kept as numbers in one array, and made into objects per call. */
export function flatTypedAggregate(
  code: TypedCode,
  options: NamedOptions,
  layout: FlatLayout,
  input: TypedInput,
  binding: Binding,
): BoundAggregate {
  const { bufferEncoder } = code;
  const encode = bufferEncoder ? stateEncoder(bufferEncoder) : misshapen;
  const leavesOf = (value: unknown): number[] =>
    typeof value === "object" ? Object.values(value!).flatMap(leavesOf) : [Number(value)];
  const newZero = (): number[] => leavesOf(bufferEncoder ? encode(code.zero()) : code.zero());
  const careful = bufferEncoder ? CAREFUL_ROWS : 0;
  let zero: number[] | undefined;
  const shared: Shared = {
    code,
    layout,
    input,
    binding,
    encode,
    result: resultEncoder(code),
    blame: blameFor(options.name),
    zero: () => (zero = zero && !options.nondeterministic ? zero : newZero()),
    sameZero: !options.nondeterministic,
    unchecked: { reduce: careful, merge: careful },
  };
  return {
    inputs: binding.inputs,
    type: binding.type,
    nullable: binding.nullable,
    stateType: bufferEncoder?.dataType,
    stateKind: "flat",
    orderFree: options.commutative === true,
    start: () => new FlatStates(shared),
    importStates: (states) => new FlatStates(shared).load(states),
  };
}

function misshapen(state: unknown): never {
  requireState(state);
  throw new Misshapen(state);
}

export class FlatStates implements Accumulator {
  private state = new Float64Array(0);
  private count = 0;

  constructor(private readonly shared: Shared) {}

  get bytes(): number {
    return this.state.byteLength;
  }

  grow(count: number): void {
    const { shared } = this;
    const width = shared.layout.leaves.length;
    const state = (this.state = withZeros(this.state, count * width));
    try {
      while (this.count < count) {
        const end = shared.sameZero ? count : this.count + 1;
        fillSlots(state, shared.zero(), this.count, end);
        this.count = end;
      }
    } catch (thrown) {
      throw shared.blame("zero", this.count, thrown);
    }
  }

  update(allSlots: Int32Array, args: readonly Vector[]): void {
    const { code, layout, input, encode } = this.shared;
    const extras = { code, reject: encode };
    for (const [careful, rows] of this.runs("reduce", input.read(allSlots, args))) {
      reduceFlat({ ...rows, extras }, layout, input.structure, careful);
    }
  }

  merge(into: Int32Array, source: Accumulator, from: Int32Array): void {
    const { code, layout, encode } = this.shared;
    const extras = { code, reject: encode, other: (source as FlatStates).state };
    for (const [careful, rows] of this.runs("merge", { slots: into, columns: [from] })) {
      mergeFlat({ ...rows, extras }, layout, careful);
    }
  }

  /** The rows that are still owed to the careful loop, if any, and then the rest. */
  private runs(
    phase: "reduce" | "merge",
    rows: InputRows,
  ): [careful: boolean, Omit<SlotBatch<never>, "extras">][] {
    const { unchecked, blame } = this.shared;
    const { length } = rows.slots;
    const split = Math.min(unchecked[phase], length);
    unchecked[phase] -= split;
    const ranges = [
      [0, split],
      [split, length],
    ].filter(([start, end]) => start < end);
    return ranges.map(([start, end]) => {
      const slots = rows.slots.subarray(start, end);
      const columns =
        start === 0 ? rows.columns : rows.columns.map((column) => tail(column, start));
      const fail = (i: number, thrown: unknown): unknown =>
        thrown instanceof Misshapen
          ? Object.assign(thrown, { row: start + i })
          : blame(phase, slots[i], thrown);
      return [end <= split, { state: this.state, slots, columns, fail }];
    });
  }

  exportStates(slots: Int32Array): Vector {
    const { state } = this;
    const { structure, leaves } = this.shared.layout;
    let next = 0;
    const visit = (node: Structure): Vector => {
      if (node.kind !== "leaf") return structVector(slots.length, node.parts.map(visit));
      const leaf = next++;
      return gatherField(state, leaves.length, leaf, slots, ARRAYS[leaves[leaf]]);
    };
    return visit(structure);
  }

  /** Each slot's state as the user's functions see it. */
  toObjects(): unknown[] {
    const { structure, leaves } = this.shared.layout;
    let at = 0;
    const leaf = (): unknown =>
      leaves[at % leaves.length] === "boolean" ? this.state[at++] !== 0 : this.state[at++];
    return Array.from({ length: this.count }, () => assemble(structure, leaf));
  }

  load(states: Vector): this {
    const width = this.shared.layout.leaves.length;
    const state = (this.state = new Float64Array(states.length * width));
    const leavesOf = (v: Vector): Vector[] =>
      v.kind === "struct" ? v.children.flatMap(leavesOf) : [v];
    leavesOf(states).forEach((vector, leaf) =>
      spreadField(state, width, leaf, (vector as NumberVector).values),
    );
    this.count = states.length;
    return this;
  }

  finish(slots: Int32Array): Vector {
    const { code, layout, binding, result, blame } = this.shared;
    const builder = vectorBuilder(binding.type, slots.length);
    const fail = (i: number, thrown: unknown): unknown => blame("finish", slots[i], thrown);
    const extras = { code, builder, result };
    finishFlat({ state: this.state, slots, columns: [], extras, fail }, layout);
    return builder.finish();
  }
}

const ARRAYS = {
  boolean: Uint8Array,
  integer: Int32Array,
  long: Float64Array,
  double: Float64Array,
};

function tail(column: ArrayLike<unknown>, start: number): ArrayLike<unknown> {
  return Array.isArray(column) ? column.slice(start) : (column as Float64Array).subarray(start);
}
