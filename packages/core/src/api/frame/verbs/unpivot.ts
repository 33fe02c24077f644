import { inputOf, reshaped, type FrameState } from "../frame-state";
import { requireString } from "../invalid-argument";
import { termsOf } from "./scope";

/** `rest` is the columns to unpivot, which may be left out, and the names of the two new ones. */
export function unpivot(frame: FrameState, ids: unknown, rest: readonly unknown[]): FrameState {
  const [values, labelName, valueName] = rest.length > 2 ? rest : [undefined, ...rest];
  const columns = values === undefined ? undefined : termsOf(frame, [values]);
  return reshaped(frame, {
    kind: "unpivot",
    input: inputOf(frame),
    ids: termsOf(frame, [ids]),
    groups: columns?.map((column) => ({ columns: [column] })),
    labelName: requireString(labelName, "The name of the column of names"),
    valueNames: [requireString(valueName, "The name of the column of values")],
    includeNulls: true,
  });
}
