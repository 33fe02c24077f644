import { inspect } from "node:util";
import { isNativeError } from "node:util/types";

/** A user's JavaScript value on one short line, for an error message. */
export function describeValue(value: unknown): string {
  const text =
    typeof value === "string"
      ? JSON.stringify(value)
      : inspect(value, { depth: 2, breakLength: Infinity, compact: true, maxArrayLength: 8 });
  return text.length > 120 ? `${text.slice(0, 117)}...` : text;
}

/** The message of whatever was thrown, be it an `Error` or not. */
export function describeThrown(thrown: unknown): string {
  return isNativeError(thrown) ? thrown.message : describeValue(thrown);
}
