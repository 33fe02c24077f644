// Runs the tour and the cells of checks.ts in tslab under Jupyter, against the packed library in
// an empty folder. With --update, the tour's outputs are saved instead of compared.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { pythonEnvironment } from "../../scripts/python-environment";
import { CHECKS } from "./checks";
import { installInto } from "./install";
import { readOutcomes, writeNotebook, type Outcome } from "./notebook-file";

const TOUR = join(__dirname, "../../docs/examples/tour.ipynb");

const { values: flags } = parseArgs({ options: { update: { type: "boolean" } } });

function report(problem: string, { source, output }: Outcome): void {
  console.error(`${problem}\n--- cell\n${source}\n--- output\n${output.slice(0, 3000)}\n`);
  process.exitCode = 1;
}

function checkCells(path: string): void {
  readOutcomes(path).forEach((outcome, i) => {
    const { shows = [], lacks = [], fails = false } = CHECKS[i];
    if (outcome.failed !== fails) report(fails ? "It should fail." : "It failed.", outcome);
    const missing = shows.filter((text) => !outcome.output.includes(text));
    if (missing.length > 0) report(`It should show ${JSON.stringify(missing)}.`, outcome);
    const extra = lacks.filter((text) => outcome.output.includes(text));
    if (extra.length > 0) report(`It should not show ${JSON.stringify(extra)}.`, outcome);
  });
}

function checkTour(path: string): void {
  const saved = readOutcomes(TOUR);
  readOutcomes(path).forEach((outcome, i) => {
    if (outcome.failed) report("A cell of the tour failed.", outcome);
    else if (!flags.update && outcome.output !== saved[i].output) {
      report("The tour's output has changed. If it should, run again with -- --update.", outcome);
    }
  });
  if (flags.update && !process.exitCode) copyFileSync(path, TOUR);
}

const python = pythonEnvironment(__dirname);
const folder = mkdtempSync(join(tmpdir(), "foldframe-notebook-"));
try {
  installInto(folder);
  const [tour, checks] = [join(folder, "tour.ipynb"), join(folder, "checks.ipynb")];
  copyFileSync(TOUR, tour);
  writeNotebook(checks, CHECKS);
  execFileSync(python, [join(__dirname, "execute.py"), tour, checks], {
    cwd: folder,
    env: { ...process.env, JUPYTER_RUNTIME_DIR: folder },
    stdio: "inherit",
  });
  checkTour(tour);
  checkCells(checks);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
if (!process.exitCode) console.log(`The tour and ${CHECKS.length} more cells ran as they should.`);
