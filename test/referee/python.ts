import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pythonEnvironment } from "../../scripts/python-environment";

const SOURCES = [".", "../../packages/spark/python", "../../benchmarks/spark"];

export const REQUIREMENTS = readFileSync(join(__dirname, "requirements.txt"), "utf8");

/**
 * A Python that has PySpark: `REFEREE_PYTHON`, or that of the referee's own virtual environment,
 * which is made on first use and also checks all the Python that uses PySpark.
 */
export function preparePython(): string {
  return process.env.REFEREE_PYTHON || pythonEnvironment(__dirname, SOURCES);
}
