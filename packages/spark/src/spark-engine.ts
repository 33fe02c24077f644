import type { Engine } from "@foldframe/core/plan";
import { checkOptions, type SparkOptions } from "./options";
import { SparkExecutor } from "./spark-executor";

/**
 * Runs a session's queries on Apache Spark, and your aggregates and UDFs in Node on its executors.
 * Nothing starts until the first query. It needs Python with PySpark 4, and Java for `master`.
 *
 * @example
 * const session = createSession({ engine: sparkEngine({ master: "spark://host:7077" }) });
 */
export function sparkEngine(options: SparkOptions): Engine {
  const checked = checkOptions(options);
  return { start: (settings, runtime) => new SparkExecutor(checked, settings, runtime) };
}
