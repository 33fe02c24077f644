import { DoubleType, type FromJs } from "@foldframe/core/data";
import type { Binding, Signature } from "@foldframe/core/functions";
import { blameFor, type Blame } from "../failures";
import type { NamedOptions } from "../options";
import { requireState, resultEncoder, stateEncoder, type TypedCode } from "./code";
import { typedInput, type TypedInput } from "./input";
import { guardedAgainstText } from "./joined-text";
import type { Check } from "./loops";
import { Zeros } from "./states/zeros";

/** One call of a typed aggregate on one thread: all that flat, live and running states have in common. */
export class TypedCall {
  readonly input: TypedInput;
  readonly binding: Binding;
  readonly blame: Blame;
  readonly result: FromJs;
  readonly zeros: Zeros;
  private readonly encode: FromJs | undefined;
  private guarded: TypedCode | undefined;

  constructor(
    readonly code: TypedCode,
    readonly options: NamedOptions,
    signature: Signature,
  ) {
    this.input = typedInput(code, options, signature);
    this.binding = {
      inputs: this.input.types,
      type: code.outputEncoder?.dataType ?? DoubleType,
      nullable: true,
    };
    this.blame = blameFor(options.name);
    this.result = resultEncoder(code);
    this.zeros = new Zeros(code);
    // A custom encoder can lose no field, and its conversions may be costly.
    const { bufferEncoder } = code;
    this.encode =
      bufferEncoder && bufferEncoder.shape.kind !== "custom"
        ? stateEncoder(bufferEncoder)
        : undefined;
  }

  /** The object whose `reduce` takes the rows. */
  get reducer(): TypedCode {
    return (this.guarded ??= this.input.hasText
      ? guardedAgainstText(this.code, this.zeros.numberPaths)
      : this.code);
  }

  /** Refuses what a function returns by mistake. `undefined` is none if the aggregate starts from it. */
  readonly checkReturned: Check = (state) => {
    if (state || !this.zeros.isUndefined) requireState(state);
  };

  /** Also holds the state against its encoder, which costs more than most calls of `reduce`. */
  readonly checkState: Check = (state) => void (this.encode ?? this.checkReturned)(state);
}
