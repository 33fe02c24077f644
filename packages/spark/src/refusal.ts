import { FoldframeError } from "@foldframe/core/base";

/** The error for what the embedded engine does and Spark would not, or would do differently. */
export function unsupported(what: string, remedy: string): FoldframeError {
  return new FoldframeError("UNSUPPORTED_ON_SPARK", `${what} is not supported on Spark. ${remedy}`);
}
