import { jointValidity, rowsWhere, takeArray, takeVector, type Vector } from "@foldframe/core/data";

/** The rows of a batch in which no argument is null. */
export function withoutNullRows(
  slots: Int32Array,
  args: readonly Vector[],
): [slots: Int32Array, args: readonly Vector[]] {
  const validity = jointValidity(args);
  if (validity === null) return [slots, args];
  const rows = rowsWhere(validity);
  const complete = (arg: Vector): Vector => ({ ...takeVector(arg, rows), validity: null });
  return [takeArray(slots, rows), args.map(complete)];
}
