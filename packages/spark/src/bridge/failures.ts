import { deserialize } from "node:v8";
import { FoldframeError } from "@foldframe/core/base";
import { receiveError, type PostedError } from "@foldframe/core/engine";

/** An exception in the bridge, in Spark, or in Node on an executor. */
export interface Failed {
  readonly kind: "failed";
  /** Spark's error class. */
  readonly condition: string | null;
  readonly text: string;
  /** Spark never started, or is no more. */
  readonly gone?: boolean;
}

/** What `failure.py` hides in the text of an exception. */
type Carried = { readonly code: string; readonly detail: string } | { readonly posted: string };

export function reportedError({ condition, text, gone }: Failed): FoldframeError {
  const mark = /<foldframe:([\w+/=]+)>/.exec(text);
  if (mark) {
    const carried = JSON.parse(Buffer.from(mark[1], "base64").toString()) as Carried;
    if ("code" in carried) return new FoldframeError(carried.code, carried.detail);
    const posted = deserialize(Buffer.from(carried.posted, "base64")) as PostedError;
    return receiveError(posted) as FoldframeError;
  }
  const options = { cause: new Error(text) };
  if (/No module named '(pyarrow|pandas)'|PACKAGE_NOT_INSTALLED|Cannot run program/.test(text)) {
    const detail =
      "An executor has no Python with pyarrow and pandas. Install them on every worker, or name " +
      "the Python there in the setting spark.pyspark.python.";
    return new FoldframeError("SPARK_PYSPARK_NOT_FOUND", detail, options);
  }
  const classes = [...text.matchAll(/\[([A-Z][A-Z_.\d]{5,})\] (.*)/g)];
  const [, code, detail] = classes.find((found) => found[1] === condition) ?? classes[0] ?? [];
  if (gone) {
    const advice = "Check the address, conf, and that Java is version 17 or 21.";
    const what = `Spark did not start, or has stopped: ${detail ?? gist(text)} ${advice}`;
    return new FoldframeError("SPARK_UNREACHABLE", what, options);
  }
  if (code === "RETRIES_EXCEEDED") {
    const what = "The Connect server no longer answers. Check that it is running.";
    return new FoldframeError("SPARK_UNREACHABLE", what, options);
  }
  return new FoldframeError(code ?? "SPARK_FAILED", detail ?? gist(text), options);
}

export function endedError(
  python: string,
  { ended, spawned, log }: { ended: string; spawned: boolean; log: string },
): FoldframeError {
  if (spawned) {
    const detail = `The Python process that talks to Spark ended (${ended}). It last printed:\n`;
    return new FoldframeError("SPARK_FAILED", detail + log);
  }
  return new FoldframeError(
    "SPARK_PYTHON_NOT_FOUND",
    `Cannot start ${JSON.stringify(python)} (${ended}). Install Python 3.9 or later with ` +
      "PySpark 4, or give its path as the option python.",
  );
}

/** The text without its stack frames. */
function gist(text: string): string {
  const lines = text.split("\n").filter((line) => /^\S/.test(line));
  return lines.slice(0, 3).join(" ").slice(0, 1000);
}
