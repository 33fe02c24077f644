import { describeThrown, FoldframeError } from "@foldframe/core/base";

/** Throws unless `sound`. `fault` says what is wrong with the bytes; `reading` adds whose they are. */
export function check(sound: boolean, fault: string): asserts sound {
  if (!sound) throw new Error(fault);
}

/** Runs `read`, and gives any failure as an error that names `origin`, such as a file. */
export function reading<Result>(origin: string, read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    if (cause instanceof FoldframeError) throw cause;
    const fault = (typeof cause === "string" ? cause : describeThrown(cause)).replace(/\.$/, "");
    throw new FoldframeError(
      "FAILED_READ_FILE",
      `Cannot read ${origin}: ${fault}. It may be cut short, damaged or in another format.`,
      { cause },
    );
  }
}

export function tooLarge(what: string, limit: number): FoldframeError {
  return new FoldframeError("SCHEMA_TOO_LARGE", `The schema has more than ${limit} ${what}.`);
}
