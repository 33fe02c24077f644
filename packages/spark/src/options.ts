import { invalidArgument, requireString } from "@foldframe/core/api";
import { didYouMean, FoldframeError, type Settings } from "@foldframe/core/base";
import { isRecord } from "@foldframe/core/data";

/** What `sparkEngine` takes. Give either `master` or `remote`. */
export interface SparkOptions {
  /** A master such as `spark://host:7077` or `local[4]`. The driver runs on this machine. */
  readonly master?: string;
  /** A Spark Connect server, such as `sc://host:15002`. */
  readonly remote?: string;
  /** Spark's own settings, such as `spark.executor.memory`. */
  readonly conf?: Readonly<Record<string, string | number | boolean>>;
  /** The Python here that has PySpark. The default is `PYSPARK_PYTHON`, or else `python3`. */
  readonly python?: string;
  /** Node on the executors. The default is `node`, or under a local master the one that runs now. */
  readonly node?: string;
}

const NAMES = ["master", "remote", "conf", "python", "node"];
const TIME_ZONE = "spark.sql.session.timeZone";

/** Settings that decide what a query means. */
const FIXED = {
  "spark.sql.ansi.enabled": "true",
  "spark.sql.caseSensitive": "false",
  "spark.sql.legacy.timeParserPolicy": "CORRECTED",
  "spark.sql.mapKeyDedupPolicy": "EXCEPTION",
  "spark.sql.timestampType": "TIMESTAMP_LTZ",
  "spark.sql.parquet.outputTimestampType": "TIMESTAMP_MICROS",
};

// Under any other limit Spark weighs the batch after every row, which more than doubles the cost
// of handing rows to Node. A batch still ends at 10,000 rows.
const DEFAULTS = { "spark.sql.execution.arrow.maxBytesPerBatch": "2147483647" };

/** A Connect server has settled these for itself. */
const DRIVER_DEFAULTS = {
  "spark.app.name": "foldframe",
  "spark.ui.enabled": "false",
  "spark.ui.showConsoleProgress": "false",
  "spark.python.sql.dataFrameDebugging.enabled": "false",
};

/** A copy of `options`, once they are known to be sound. */
export function checkOptions(options: SparkOptions): SparkOptions {
  const given: unknown = options;
  if (!isRecord(given)) throw invalidArgument("The options of sparkEngine", "an object", given);
  for (const [name, value] of Object.entries(given)) {
    if (!NAMES.includes(name)) {
      const hint = `${didYouMean(name, NAMES)} The options are: ${NAMES.join(", ")}.`;
      throw invalid(`sparkEngine has no option ${JSON.stringify(name)}.${hint}`);
    }
    if (name === "conf" || value === undefined) continue;
    if (requireString(value, `The option ${name}`) === "") {
      throw invalid(`The option ${name} is empty.`);
    }
  }
  const { master, remote, conf = {} } = options;
  if ((master === undefined) === (remote === undefined)) {
    throw invalid('sparkEngine takes either master, such as "spark://host:7077", or remote.');
  }
  if (remote?.startsWith("sc://") === false || master?.startsWith("sc://")) {
    throw invalid('The address of a Connect server starts with "sc://", and goes in remote.');
  }
  if (!isRecord(conf)) throw invalidArgument("The option conf", "an object", conf);
  for (const [key, value] of Object.entries(conf)) checkSetting(key, value);
  return { ...options, conf: { ...conf } };
}

function checkSetting(key: string, value: unknown): void {
  if (!["string", "number", "boolean"].includes(typeof value)) {
    throw invalidArgument(`The setting ${key}`, "text, a number or a boolean", value);
  }
  if (key === TIME_ZONE) throw invalid(`Set createSession's timeZone in place of ${key}.`);
  if (key === "spark.master" || key === "spark.remote") {
    throw invalid(`Set the option ${key.slice("spark.".length)} in place of ${key}.`);
  }
  if (Object.hasOwn(FIXED, key)) {
    throw invalid(`${key} cannot be set: queries would mean something else on Spark than here.`);
  }
}

/** What the bridge is told when it starts. */
export function bridgeOptions(options: SparkOptions, { timeZone }: Settings): object {
  const { master, remote, conf = {} } = options;
  return {
    master,
    remote,
    node: options.node ?? (master?.startsWith("local") ? process.execPath : "node"),
    conf: {
      ...DEFAULTS,
      ...(master !== undefined && DRIVER_DEFAULTS),
      ...Object.fromEntries(Object.entries(conf).map(([key, value]) => [key, String(value)])),
      ...FIXED,
      [TIME_ZONE]: timeZone,
    },
  };
}

function invalid(detail: string): FoldframeError {
  return new FoldframeError("INVALID_ARGUMENT", detail);
}
