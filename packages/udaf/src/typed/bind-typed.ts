import { canCompile, DoubleType } from "@foldframe/core/data";
import type { BoundAggregate, Signature } from "@foldframe/core/functions";
import type { NamedOptions } from "../options";
import type { TypedCode } from "./code";
import { flatTypedAggregate } from "./flat-aggregate";
import { typedInput } from "./input";
import { liveTypedAggregate } from "./live-aggregate";
import { flatLayoutOf } from "./structure";

/** Past this many numbers, making the state anew for each row costs more than keeping it live. */
const MAX_FLAT_LEAVES = 32;

export function bindTyped(
  code: TypedCode,
  options: NamedOptions,
  signature: Signature,
): BoundAggregate {
  const input = typedInput(options, signature);
  const type = code.outputEncoder?.dataType ?? DoubleType;
  const binding = { inputs: input.types, type, nullable: true };
  const layout = code.bufferEncoder && canCompile() ? flatLayoutOf(code.bufferEncoder) : undefined;
  return layout && layout.leaves.length <= MAX_FLAT_LEAVES
    ? flatTypedAggregate(code, options, layout, input, binding)
    : liveTypedAggregate(code, options, input, binding);
}
