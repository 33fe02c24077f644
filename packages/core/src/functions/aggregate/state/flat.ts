import { canCompile, compile } from "../../../codegen/compile";
import { LoopCache } from "../../../codegen/loop-cache";
import { DoubleType, structOf } from "../../../types/constructors";
import type { DataType } from "../../../types/data-type";
import type { Value } from "../../../values/value";
import { allocate, withCapacity } from "../../../vector/allocate";
import { vectorBuilder } from "../../../vector/builder";
import { jointValidity } from "../../../vector/selection";
import {
  numberVector,
  structVector,
  type NumberVector,
  type StructVector,
  type Vector,
} from "../../../vector/vector";
import type { Accumulator, BoundAggregate } from "../../accumulator";
import type { Binding } from "../../definition";

/**
 * The row logic of an aggregate whose state is a few doubles, all 0 at the start. A slot's state
 * is `state[at]`, `state[at + 1]` and so on. Define it once, at module level: loops are cached by it.
 */
export interface FlatLogic {
  /** A name for each number of the state. */
  readonly fields: readonly string[];
  /** Sees only the rows in which no argument is null. The arguments must be number vectors. */
  update(state: Float64Array, at: number, x: number, y: number): void;
  merge(state: Float64Array, at: number, other: Float64Array, from: number): void;
}

export type FlatFinish = (state: Float64Array, at: number) => Value;

/** Lifts `logic` into an aggregate that is free of row order. */
export function flatAggregate(
  binding: Binding,
  logic: FlatLogic,
  finish: FlatFinish,
): BoundAggregate {
  const start = (): FlatAccumulator => new FlatAccumulator(logic, binding.type, finish);
  return {
    ...binding,
    stateType: structOf(logic.fields.map((name) => [name, DoubleType])),
    stateKind: "flat",
    orderFree: true,
    start,
    importStates: (states) => start().load(states as StructVector),
  };
}

class FlatAccumulator implements Accumulator {
  private state = new Float64Array(0);

  constructor(
    private readonly logic: FlatLogic,
    private readonly type: DataType,
    private readonly result: FlatFinish,
  ) {}

  get bytes(): number {
    return this.state.byteLength;
  }

  grow(count: number): void {
    this.state = withCapacity(this.state, count * this.logic.fields.length);
  }

  update(slots: Int32Array, args: readonly Vector[]): void {
    const [x, y = x] = args.map((arg) => (arg as NumberVector).values);
    const validity = jointValidity(args);
    updateLoop(this.logic, x, y, validity !== null)(this.state, slots, x, y, validity!);
  }

  merge(into: Int32Array, source: Accumulator, from: Int32Array): void {
    mergeLoop(this.logic)(this.state, into, (source as FlatAccumulator).state, from);
  }

  exportStates(slots: Int32Array): Vector {
    const { state } = this;
    const stride = this.logic.fields.length;
    const children = this.logic.fields.map((_, field) => {
      const values = allocate(Float64Array, slots.length);
      for (let i = 0; i < slots.length; i++) values[i] = state[slots[i] * stride + field];
      return numberVector(values);
    });
    return structVector(slots.length, children);
  }

  load({ length, children }: StructVector): this {
    this.grow(length);
    const { state } = this;
    children.forEach((child, field) => {
      const { values } = child as NumberVector;
      for (let i = 0; i < length; i++) state[i * children.length + field] = values[i];
    });
    return this;
  }

  finish(slots: Int32Array): Vector {
    const { state, result } = this;
    const stride = this.logic.fields.length;
    const builder = vectorBuilder(this.type, slots.length);
    for (let i = 0; i < slots.length; i++) builder.append(result(state, slots[i] * stride));
    return builder.finish();
  }
}

type Numbers = NumberVector["values"];
type UpdateLoop = (
  s: Float64Array,
  slots: Int32Array,
  x: Numbers,
  y: Numbers,
  v: Uint8Array,
) => void;
type MergeLoop = (s: Float64Array, into: Int32Array, other: Float64Array, from: Int32Array) => void;

// One loop for each logic and each class of array: V8 inlines a call, and reads an array without
// a dispatch, only at a site that has seen nothing else.
const loops = new LoopCache<FlatLogic>();

function updateLoop(logic: FlatLogic, x: Numbers, y: Numbers, masked: boolean): UpdateLoop {
  const stride = logic.fields.length;
  if (!canCompile()) {
    return (state, slots, x, y, validity) => {
      for (let i = 0; i < slots.length; i++) {
        if (!masked || validity[i] !== 0) logic.update(state, slots[i] * stride, x[i], y[i]);
      }
    };
  }
  return loops.get(logic, `${x.BYTES_PER_ELEMENT} ${y.BYTES_PER_ELEMENT} ${masked}`, () =>
    compile(
      `return (state, slots, x, y, validity) => {
        for (let i = 0; i < slots.length; i++) {
          ${masked ? "if (validity[i] !== 0)" : ""} logic.update(state, slots[i] * ${stride}, x[i], y[i]);
        }
      };`,
      { logic },
    ),
  );
}

function mergeLoop(logic: FlatLogic): MergeLoop {
  const stride = logic.fields.length;
  if (!canCompile()) {
    return (state, into, other, from) => {
      into.forEach((slot, i) => logic.merge(state, slot * stride, other, from[i] * stride));
    };
  }
  return loops.get(logic, "merge", () =>
    compile(
      `return (state, into, other, from) => {
        for (let i = 0; i < into.length; i++) {
          logic.merge(state, into[i] * ${stride}, other, from[i] * ${stride});
        }
      };`,
      { logic },
    ),
  );
}
