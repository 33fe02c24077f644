import type { FoldframeError, Settings } from "../../base";
import {
  castIsNullable,
  DoubleType,
  isNested,
  isNumeric,
  type DataType,
  type Value,
  type Vector,
} from "../../data";
import {
  commonInput,
  constantArgument,
  implicitInput,
  orderedInput,
  unexpectedInput,
} from "../arguments";
import type { BoundScalar, Signature } from "../definition";
import type { Formula } from "../formula";
import { rowKernel, type RowLogic } from "../row-kernel";

export interface LiftOptions {
  /** By default the result may be null just when an argument may. */
  readonly nullable?: boolean;
  /** The row logic is given nulls too. By default a null argument gives null. */
  readonly seesNulls?: boolean;
  readonly formula?: Formula;
  /** Computes the batches that it can without making a value of each row, and declines the rest. */
  readonly shortcut?: Shortcut;
  readonly range?: BoundScalar["range"];
}

export type Shortcut = (args: readonly Vector[], length: number) => Vector | undefined;

/** One call of a scalar function while it is bound: checks its arguments, then lifts its logic. */
export class CallSite {
  /** The types of the arguments as they were written. */
  readonly types: readonly DataType[];

  constructor(
    readonly name: string,
    readonly signature: Signature,
    readonly settings: Settings,
  ) {
    this.types = signature.args.map((arg) => arg.type);
  }

  /** `wanted`, if argument `index` may be cast to it. */
  input(index: number, wanted: DataType): DataType {
    return implicitInput(this.name, this.signature, index, wanted);
  }

  /** `input` for each argument that was given. The last of `wanted` serves for any further ones. */
  inputs(...wanted: DataType[]): DataType[] {
    return this.types.map((_, i) => this.input(i, wanted[Math.min(i, wanted.length - 1)]));
  }

  /** The type of a numeric argument. Text and a bare null count as doubles. */
  numeric(index: number): DataType {
    const type = this.types[index];
    if (isNumeric(type)) return type;
    if (type.kind === "string" || type.kind === "null") return DoubleType;
    throw this.refuse(index, "a number");
  }

  ordered(index: number): DataType {
    return orderedInput(this.name, this.signature, index);
  }

  common(types = this.types, subclass?: string): DataType {
    return commonInput(this.name, this.signature, types, subclass);
  }

  constant(index: number, type: DataType): Value {
    return constantArgument(this.name, this.signature, index, type, this.settings);
  }

  isConstant(index: number): boolean {
    return this.signature.args[index]?.constant !== undefined;
  }

  /** The value of argument `index` if it is constant text, as it was written. */
  constantText(index: number): string | undefined {
    const constant = this.signature.args[index]?.constant;
    return typeof constant === "string" ? constant : undefined;
  }

  /** Whether argument `index` may be null once it is cast to `input`. */
  mayBeNull(index: number, input = this.types[index]): boolean {
    return this.signature.args[index].nullable || castIsNullable(this.types[index], input);
  }

  /** `subclass` is that of DATATYPE_MISMATCH, where Spark has a special one. */
  refuse(index: number, expected: string, subclass?: string): FoldframeError {
    return unexpectedInput(this.name, this.signature, index, expected, subclass);
  }

  /** The bound function that casts its arguments to `inputs` and applies pure `row` to each row. */
  lift(
    inputs: readonly DataType[],
    type: DataType,
    row: RowLogic,
    { nullable, seesNulls, formula, shortcut, range }: LiftOptions = {},
  ): BoundScalar {
    const constant = inputs.map((_, i) => this.isConstant(i));
    const plain = rowKernel(inputs, type, row, { seesNulls, constant });
    return {
      inputs,
      type,
      nullable: nullable ?? inputs.some((input, i) => this.mayBeNull(i, input)),
      unrepeated: inputs.flatMap((input, i) => (constant[i] && isNested(input) ? [i] : [])),
      kernel: shortcut ? (args, length) => shortcut(args, length) ?? plain(args, length) : plain,
      formula,
      strict: !seesNulls,
      onBytes: shortcut !== undefined,
      range,
    };
  }
}
