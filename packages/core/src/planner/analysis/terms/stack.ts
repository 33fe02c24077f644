import { FoldframeError } from "../../../base";
import { isFoldable } from "../../../plan";
import type { Context } from "../context";
import { checkExpressionSize } from "../limits";
import { callBuiltIn, valueOf } from "./bind";
import { unify } from "./casts";
import { NULL } from "./conditionals";
import type { Resolved } from "./scope";

/** The arguments of `stack` as an array with a struct for each row. */
export function stackRows([count, ...values]: readonly Resolved[], context: Context): Resolved {
  const isConstant = count.expression.type.kind === "integer" && isFoldable(count.expression);
  const height = isConstant ? Number(valueOf(count.expression, context.settings)) : 0;
  if (height < 1) {
    const detail = `stack needs a constant, positive number of rows first, not ${count.label}.`;
    throw new FoldframeError("DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE", detail);
  }
  checkExpressionSize(height);
  const width = Math.ceil(values.length / height);
  const columns = Array.from({ length: width }, (_, c) => {
    const cells = Array.from(
      { length: height },
      (_, r) => values[r * width + c]?.expression ?? NULL,
    );
    return unify(cells, `column ${c + 1} of stack`).values;
  });
  const rows = Array.from({ length: height }, (_, r) => {
    const fields = columns.map((cells, c) => ({ expression: cells[r], label: `col${c}` }));
    return callBuiltIn("struct", fields, context);
  });
  const label = [count, ...values].map((arg) => arg.label).join(", ");
  return { expression: callBuiltIn("array", rows, context), label };
}
