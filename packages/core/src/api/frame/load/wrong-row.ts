import { describeValue, FoldframeError } from "../../../base";

export function wrongRow(
  rows: readonly unknown[],
  index: number,
  expected: string,
): FoldframeError {
  const detail = `Row ${index} is ${describeValue(rows[index])}, but must be ${expected}.`;
  return new FoldframeError("INVALID_ROW", detail);
}
