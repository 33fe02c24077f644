import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { describeThrown, describeValue, FoldframeError } from "../base";

/** The absolute path that a path or a `file:` URL names. Other URLs are refused. */
export function localPath(location: string): string {
  if (location === "" || location.includes("\0")) {
    throw new FoldframeError("INVALID_PATH", `${describeValue(location)} is not a path.`);
  }
  if (/^file:/i.test(location)) {
    try {
      // In a URL these two would start a query or a fragment, and cut the path short.
      return fileURLToPath(location.replace(/[?#]/g, encodeURIComponent));
    } catch (cause) {
      const detail = `${describeValue(location)} is not a local file: ${describeThrown(cause)}.`;
      throw new FoldframeError("INVALID_PATH", detail, { cause });
    }
  }
  if (/^[a-z][a-z0-9+.-]+:\/\//i.test(location)) {
    throw new FoldframeError(
      "UNSUPPORTED_FILE_SYSTEM",
      `${describeValue(location)} is not a local file. Give a path or a file: URL.`,
    );
  }
  return resolve(location);
}

/** Runs a call to the file system, and gives its failure as an error that names `path`. */
export function onFile<Result>(verb: "read" | "write", path: string, call: () => Result): Result {
  try {
    return call();
  } catch (cause) {
    if (cause instanceof FoldframeError) throw cause;
    const code = verb === "read" ? "FAILED_READ_FILE" : "FAILED_WRITE_FILE";
    throw new FoldframeError(code, `Cannot ${verb} ${path}: ${describeThrown(cause)}.`, { cause });
  }
}
