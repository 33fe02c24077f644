import { deserialize, serialize } from "node:v8";
import { FoldframeError, type Settings } from "@foldframe/core/base";
import {
  BinaryType,
  boxedVector,
  valuesOf,
  vectorOf,
  type BoxedVector,
  type Value,
  type Vector,
} from "@foldframe/core/data";
import { StateFormat, unseal, type BoundAggregate, type Callee } from "@foldframe/core/functions";
import { isPlainData } from "@foldframe/core/user-code";

/** Exported states to the binary column that Spark shuffles, and back. */
export interface StateCodec {
  save(states: Vector): Vector;
  load(saved: Vector): Vector;
}

/** The saved-state format; or, for plain data that has no schema, V8's own. */
export function stateCodec(bound: BoundAggregate, callee: Callee, settings: Settings): StateCodec {
  const cells = (saved: Vector) => valuesOf(saved, BinaryType) as Uint8Array[];
  if (bound.stateType === undefined) {
    return {
      save(states) {
        const { values } = states as BoxedVector;
        if (!isPlainData(values)) throw unportableState(callee);
        return vectorOf(
          BinaryType,
          values.map((state) => serialize(state)),
        );
      },
      // V8 would make typed arrays views on the bytes that it is given.
      load: (saved) =>
        boxedVector(cells(saved).map((b) => structuredClone(deserialize(b.slice())) as Value)),
    };
  }
  const format = new StateFormat(bound, settings);
  return {
    save: (states) => format.save(states),
    load: (saved) =>
      vectorOf(
        format.stateType,
        cells(saved).map((bytes) => format.load(unseal(bytes).value)),
      ),
  };
}

export function unportableState(callee: Callee): FoldframeError {
  return new FoldframeError(
    "MISSING_BUFFER_ENCODER",
    `The state of ${typeof callee === "string" ? callee : callee.definition.name} is not plain ` +
      "data, so Spark cannot shuffle it. Give it a bufferEncoder, such as Encoders.bean or " +
      "Encoders.custom.",
  );
}
