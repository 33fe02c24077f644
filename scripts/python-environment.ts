import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const CHECKS = join(__dirname, "pyproject.toml");

/**
 * The Python of the virtual environment in `folder`, which is made from the folder's
 * requirements.txt whenever that changes. It lints and type-checks `sources`, which are
 * relative to the folder, first.
 */
export function pythonEnvironment(folder: string, sources = ["."]): string {
  const run = (command: string, ...args: string[]): void => {
    execFileSync(command, args, { cwd: folder, stdio: "inherit" });
  };
  const windows = process.platform === "win32";
  const venv = join(folder, ".venv");
  const python = join(venv, windows ? "Scripts/python.exe" : "bin/python");
  const installed = join(venv, "installed.txt");
  const requirements = readFileSync(join(folder, "requirements.txt"), "utf8");
  if (!existsSync(installed) || readFileSync(installed, "utf8") !== requirements) {
    console.log(`Installing Python packages into ${venv}`);
    run(windows ? "python" : "python3", "-m", "venv", "--clear", venv);
    const quickly = ["-q", "--disable-pip-version-check", "--no-compile"];
    run(python, "-m", "pip", "install", ...quickly, "-r", "requirements.txt");
    writeFileSync(installed, requirements);
  }
  run(python, "-m", "ruff", "check", "-q", "--config", CHECKS, ...sources);
  run(python, "-m", "ruff", "format", "-q", "--check", "--config", CHECKS, ...sources);
  run(python, "-m", "mypy", "--no-error-summary", "--config-file", CHECKS, ...sources);
  return python;
}
