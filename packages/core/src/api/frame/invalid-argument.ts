import { describeValue, didYouMean, FoldframeError } from "../../base";
import { isRecord } from "../../data";

/** The error for an argument of the wrong kind, as in "The name must be a string, not 3." */
export function invalidArgument(role: string, expected: string, value: unknown): FoldframeError {
  const detail = `${role} must be ${expected}, not ${describeValue(value)}.`;
  return new FoldframeError("INVALID_ARGUMENT", detail);
}

export function requireString(value: unknown, role: string): string {
  if (typeof value === "string") return value;
  throw invalidArgument(role, "a string", value);
}

export function requireInteger(value: unknown, role: string, least = -Infinity): number {
  if (Number.isSafeInteger(value) && (value as number) >= least) return value as number;
  const expected = least === -Infinity ? "a whole number" : `a whole number from ${least} up`;
  throw invalidArgument(role, expected, value);
}

/** Refuses anything but an object whose keys are among `names`. `owner` is what takes it. */
export function requireOptions(options: unknown, owner: string, names: readonly string[]): void {
  if (!isRecord(options)) throw invalidArgument("The options", "an object", options);
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw new FoldframeError(
      "INVALID_ARGUMENT",
      `${owner} has no option ${JSON.stringify(unknown)}.${didYouMean(unknown, names)} ` +
        `The options are: ${names.join(", ")}.`,
    );
  }
}
