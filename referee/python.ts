import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pythonEnvironment } from "../scripts/python-environment";

const SOURCES = [".", "../packages/spark/python", "../benchmarks/spark"];

export const REQUIREMENTS = readFileSync(join(__dirname, "requirements.txt"), "utf8");

function run(command: string, ...args: string[]): void {
  execFileSync(command, args, { cwd: __dirname, stdio: "inherit" });
}

/**
 * A Python that has PySpark: `REFEREE_PYTHON`, or that of the referee's own virtual environment,
 * which is made on first use and also checks all the project's Python.
 */
export function preparePython(): string {
  if (process.env.REFEREE_PYTHON) return process.env.REFEREE_PYTHON;
  const windows = process.platform === "win32";
  const python = join(VENV, windows ? "Scripts/python.exe" : "bin/python");
  const installed = join(VENV, "installed.txt");
  if (!existsSync(installed) || readFileSync(installed, "utf8") !== REQUIREMENTS) {
    console.log(`Installing PySpark into ${VENV}`);
    run(windows ? "python" : "python3", "-m", "venv", "--clear", VENV);
    run(
      python,
      "-m",
      "pip",
      "install",
      "-q",
      "--disable-pip-version-check",
      "-r",
      "requirements.txt",
    );
    writeFileSync(installed, REQUIREMENTS);
  }
  run(python, "-m", "ruff", "check", "-q", "--config", "pyproject.toml", ...SOURCES);
  run(python, "-m", "ruff", "format", "-q", "--check", "--config", "pyproject.toml", ...SOURCES);
  run(python, "-m", "mypy", "--no-error-summary", ...SOURCES);
  return python;
/** A Python that has PySpark: `REFEREE_PYTHON`, or that of the referee's own virtual environment. */
export function preparePython(): string {
  return process.env.REFEREE_PYTHON || pythonEnvironment(__dirname);
}
