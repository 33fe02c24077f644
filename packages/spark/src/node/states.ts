import type { Settings } from "@foldframe/core/base";
import { BinaryType, valuesOf, vectorOf, type Vector } from "@foldframe/core/data";
import { StateFormat, unseal, type BoundAggregate } from "@foldframe/core/functions";

/** Exported states to the binary column that Spark shuffles, and back. */
export interface StateCodec {
  save(states: Vector): Vector;
  load(saved: Vector): Vector;
}

/** By the saved-state format. */
export function stateCodec(bound: BoundAggregate, settings: Settings): StateCodec {
  const format = new StateFormat(bound, settings);
  return {
    save: (states) => format.save(states),
    load(saved) {
      const cells = valuesOf(saved, BinaryType) as Uint8Array[];
      return vectorOf(
        format.stateType,
        cells.map((bytes) => format.load(unseal(bytes))),
      );
    },
  };
}
