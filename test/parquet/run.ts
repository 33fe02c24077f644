// Reads every file in a folder such as data/ of apache/parquet-testing, writes it again, and has
// pyarrow judge both. Usage: tsx test/parquet/run.ts FOLDER
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { throws } from "node:assert/strict";
import type * as Foldframe from "foldframe";
import { pythonEnvironment } from "../../scripts/python-environment";

const { createSession } = createRequire(__filename)("../..") as typeof Foldframe;

const suite = resolve(process.argv[2]);
const results = mkdtempSync(join(tmpdir(), "parquet-suite-"));
const session = createSession({ timeZone: "UTC" });
try {
  for (const name of readdirSync(suite).filter((file) => file.endsWith(".parquet"))) {
    const isCorrupt = name.includes("corrupt-checksum");
    if (isCorrupt) throws(() => session.read.parquet(join(suite, name)).collect(), /checksum/);
    const frame = session.read.parquet(join(suite, name), { verifyChecksums: !isCorrupt });
    frame.write.arrow(join(results, `${name}.arrow`));
    frame.write.parquet(join(results, name));
  }
  execFileSync(pythonEnvironment(__dirname), [join(__dirname, "compare.py"), suite, results], {
    stdio: "inherit",
  });
} finally {
  rmSync(results, { recursive: true });
}
