import { canCompile, DoubleType } from "@foldframe/core/data";
import type { BoundAggregate, Signature } from "@foldframe/core/functions";
import type { NamedOptions } from "../options";
import type { TypedCode } from "./code";
import { flatTypedAggregate, MAX_FLAT_LEAVES } from "./flat-aggregate";
import { inferLayout, inferredAggregate } from "./inferred-aggregate";
import { typedInput } from "./input";
import { liveTypedAggregate } from "./live-aggregate";
import { flatLayoutOf } from "./structure";

export function bindTyped(
  code: TypedCode,
  options: NamedOptions,
  signature: Signature,
): BoundAggregate {
  const input = typedInput(options, signature);
  const type = code.outputEncoder?.dataType ?? DoubleType;
  const binding = { inputs: input.types, type, nullable: true };
  const layout = code.bufferEncoder && canCompile() ? flatLayoutOf(code.bufferEncoder) : undefined;
  if (layout && layout.leaves.length <= MAX_FLAT_LEAVES)
    return flatTypedAggregate(code, options, layout, input, binding);
  const live = liveTypedAggregate(code, options, input, binding);
  if (code.bufferEncoder || !canCompile()) return live;
  return {
    ...live,
    inferLayout: () => inferLayout(code),
    withLayout: (inferred) => inferredAggregate(live, inferred, code, options, input),
  };
}
