import {
  DoubleType,
  jointValidity,
  structOf,
  structVector,
  vectorBuilder,
  withZeros,
  type DataType,
  type NumberVector,
  type StructVector,
  type Value,
  type Vector,
} from "../../../data";
import type { Accumulator, BoundAggregate } from "../../accumulator";
import type { Binding } from "../../definition";
import { mergeFlat, updateFlat, type FlatLogic } from "./flat-loops";
import { gatherField, spreadField } from "./interleaved";

export type { FlatLogic };

export type FlatFinish = (state: Float64Array, at: number) => Value;

/** Lifts `logic` into an aggregate that is free of row order. */
export function flatAggregate(
  binding: Binding,
  logic: FlatLogic,
  finish: FlatFinish,
): BoundAggregate {
  const start = (): FlatAccumulator => new FlatAccumulator(logic, binding.type, finish);
  return {
    inputs: binding.inputs,
    type: binding.type,
    nullable: binding.nullable,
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
    this.state = withZeros(this.state, count * this.logic.fields.length);
  }

  update(slots: Int32Array, args: readonly Vector[]): void {
    const values = args.map((arg) => (arg as NumberVector).values);
    updateFlat(this.logic, this.state, slots, values, jointValidity(args));
  }

  merge(into: Int32Array, source: Accumulator, from: Int32Array): void {
    mergeFlat(this.logic, this.state, into, (source as FlatAccumulator).state, from);
  }

  exportStates(slots: Int32Array): Vector {
    const { fields } = this.logic;
    const children = fields.map((_, field) => gatherField(this.state, fields.length, field, slots));
    return structVector(slots.length, children);
  }

  load({ length, children }: StructVector): this {
    this.grow(length);
    children.forEach((child, field) =>
      spreadField(this.state, children.length, field, (child as NumberVector).values),
    );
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
