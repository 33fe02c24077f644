import type { BoundAggregate, Signature } from "@foldframe/core/functions";
import type { NamedOptions } from "../options";
import type { TypedCode } from "./code";
import { flatAggregate } from "./flat/flat-aggregate";
import { whyNotFlat } from "./flat/flat-proof";
import { liveTypedAggregate } from "./live-aggregate";
import { TypedCall } from "./typed-call";

export function bindTyped(
  code: TypedCode,
  options: NamedOptions,
  signature: Signature,
): BoundAggregate {
  const call = new TypedCall(code, options, signature);
  const live = liveTypedAggregate(call);
  return {
    ...live,
    whyNotFlat: () => whyNotFlat(code, call.input.hasText),
    flattened: () => flatAggregate(call, live),
  };
}
