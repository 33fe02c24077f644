import { describeValue } from "../../errors/describe";
import { FoldframeError } from "../../errors/foldframe-error";

export function wrongRow(
  rows: readonly unknown[],
  index: number,
  expected: string,
): FoldframeError {
  const detail = `Row ${index} is ${describeValue(rows[index])}, but must be ${expected}.`;
  return new FoldframeError("INVALID_ROW", detail);
}
