import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { RoundAnswers } from "./answer";
import type { Round } from "./generator";
import { REQUIREMENTS } from "./python";

const SCRIPT = join(__dirname, "spark_answers.py");
const KEPT = join(__dirname, "../../build/referee");

/** Spark's answers. They are kept on disk, so that checking a fix does not start Spark again. */
export async function askSpark(rounds: readonly Round[], python: string): Promise<RoundAnswers[]> {
  const version = python + REQUIREMENTS + readFileSync(SCRIPT, "utf8");
  const fileOf = (round: Round): string => {
    const hash = createHash("sha256").update(version).update(JSON.stringify(round));
    return join(KEPT, `${hash.digest("hex")}.json`);
  };
  const missing = rounds.filter((round) => !existsSync(fileOf(round)));
  mkdirSync(KEPT, { recursive: true });
  if (missing.length > 0) {
    await play(missing, python, (round, line) => writeFileSync(fileOf(round), line));
  }
  return rounds.map((round) => JSON.parse(readFileSync(fileOf(round), "utf8")) as RoundAnswers);
}

async function play(
  rounds: readonly Round[],
  python: string,
  keep: (round: Round, line: string) => void,
): Promise<void> {
  const env = { ...process.env, SPARK_LOCAL_IP: "127.0.0.1", PYSPARK_PYTHON: python };
  const child = spawn(python, [SCRIPT], { env });
  let [log, played] = ["", 0];
  child.stderr.on("data", (chunk) => (log = (log + String(chunk)).slice(-4000)));
  child.on("error", (error) => (log += error.message));
  // A broken pipe means that Spark has ended, which is reported below with its log.
  child.stdin.on("error", () => undefined);
  child.stdin.end(rounds.map((round) => `${JSON.stringify(round)}\n`).join(""));
  createInterface(child.stdout).on("line", (line) => {
    if (line.startsWith("[{")) keep(rounds[played++], line);
  });
  await new Promise((resolve) => child.on("close", resolve));
  if (played === rounds.length) return;
  throw new Error(`Spark, which needs Java 17 or 21, ended after ${played} rounds:\n${log}`);
}
