import { setField, toJsConverter, valuesOf, type DataType } from "../../../data";
import { attributesOf, type FrameState } from "../frame-state";
import { tableOfFrame } from "./table-of-frame";

const ARRAYS: Partial<
  Record<DataType["kind"], new (values: ArrayLike<number>) => ArrayLike<number>>
> = {
  byte: Int8Array,
  short: Int16Array,
  integer: Int32Array,
  float: Float32Array,
  double: Float64Array,
};

/** A copy of each column, in the array from which `fromColumns` would make it. */
export function toColumns(frame: FrameState): Record<string, ArrayLike<unknown>> {
  const { columns } = tableOfFrame(frame, "toColumns()");
  const arrays = {};
  attributesOf(frame).forEach(({ name, type }, i) => {
    const [vector, Typed] = [columns[i], ARRAYS[type.kind]];
    const isTyped =
      Typed !== undefined && vector.kind === "number" && !vector.validity?.includes(0);
    setField(
      arrays,
      name,
      isTyped ? new Typed(vector.values) : valuesOf(vector, type).map(toJsConverter(type)),
    );
  });
  return arrays;
}
