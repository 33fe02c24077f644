import { describeValue, FoldframeError } from "../../../base";

export function wrongRow(row: unknown, index: number, expected: string): FoldframeError {
  const detail = `Row ${index} is ${describeValue(row)}, but must be ${expected}.`;
  return new FoldframeError("INVALID_ROW", detail);
}
