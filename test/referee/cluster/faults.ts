import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { it } from "node:test";
import type { Session, SparkOptions } from "foldframe";
import {
  closedPort,
  conf,
  descendantsOf,
  ff,
  LIBRARY,
  python,
  scratch,
  until,
  untilEnded,
  type Process,
} from "./support";

const MODULE = join(__dirname, "modules/stalling-sum.cjs");
const { stallingSum } = createRequire(__filename)(MODULE) as { stallingSum: never };
const ROWS = 200_000;
const TOTALS = [0, 1].map((k) => ({ k, total: (ROWS / 2) * (ROWS / 2 - 1 + k) }));

/** Starts a query, and gives the Node process that is stuck in the middle of it. */
async function stalled(spark: Session, name: string, signal?: AbortSignal) {
  const file = join(scratch, name);
  spark.udf.register("total", ff.udaf(stallingSum).fromModule(MODULE, "stallingSum"));
  const sql = `SELECT id % 2 k, total(id, IF(id = 150000, :file, '')) total FROM range(${ROWS})
    GROUP BY 1 ORDER BY 1`;
  const rows = spark.sql(sql, { file }).collectAsync({ signal });
  const pid = () => (existsSync(file) ? Number(readFileSync(file, "utf8")) : 0);
  await Promise.race([rows, until("Node stalls", () => pid() > 0)]);
  const node = descendantsOf(process.pid).find((found) => found.pid === pid());
  assert.ok(node);
  return { rows, node };
}

function executorOf(node: Process): Process {
  const executors = descendantsOf(process.pid).filter(({ command }) =>
    command.includes("CoarseGrainedExecutorBackend"),
  );
  assert.equal(executors.length, 2);
  return executors.find((one) => descendantsOf(one.pid).some(({ pid }) => pid === node.pid))!;
}

export function abortTest(spark: () => Session): void {
  it("cancels the job on abort, even in an endless loop", async () => {
    const controller = new AbortController();
    const { rows, node } = await stalled(spark(), `abort-${Date.now()}`, controller.signal);
    controller.abort();
    await assert.rejects(rows, { code: "ABORTED" });
    await untilEnded([node.pid]);
    assert.equal(spark().range(5).count(), 5);
  });
}

export function killTests(spark: () => Session): void {
  it("gives the right answer when Node is killed", async () => {
    const { rows, node } = await stalled(spark(), "node");
    process.kill(node.pid, "SIGKILL");
    assert.deepEqual(await rows, TOTALS);
  });

  it("gives the right answer when an executor is killed", async () => {
    const { rows, node } = await stalled(spark(), "executor");
    process.kill(executorOf(node).pid, "SIGKILL");
    assert.deepEqual(await rows, TOTALS);
    await untilEnded([node.pid]);
  });

  it("leaves no process after stop()", async () => {
    const pids = descendantsOf(process.pid).map(({ pid }) => pid);
    assert.ok(pids.length >= 4);
    spark().stop();
    await untilEnded(pids);
  });
}

export function setUpTests(): void {
  const codeOf = (options: SparkOptions): string | undefined => {
    const session = ff.createSession({ engine: ff.sparkEngine({ python, conf, ...options }) });
    try {
      return void session.sql("SELECT first(id) FROM range(2)").collect();
    } catch (error) {
      return (error as { code: string }).code;
    } finally {
      session.stop();
    }
  };
  const withEnv = (name: string, value: string, options: SparkOptions): string | undefined => {
    const before = process.env[name];
    process.env[name] = value;
    try {
      return codeOf(options);
    } finally {
      if (before === undefined) delete process.env[name];
      else process.env[name] = before;
    }
  };
  const [master, missing] = ["local[1]", join(scratch, "missing")];

  it("says what is missing", async () => {
    const address = `127.0.0.1:${await closedPort()}`;
    assert.equal(codeOf({ master: `spark://${address}` }), "SPARK_UNREACHABLE");
    assert.equal(codeOf({ remote: `sc://${address}` }), "SPARK_UNREACHABLE");
    assert.equal(withEnv("JAVA_HOME", missing, { master }), "SPARK_JAVA_NOT_FOUND");
    await once(spawn(python, ["-m", "venv", "--without-pip", join(scratch, "bare")]), "exit");
    const bare = join(scratch, "bare/bin/python");
    assert.equal(codeOf({ master, python: bare }), "SPARK_PYSPARK_NOT_FOUND");
    assert.equal(codeOf({ master, node: missing }), "SPARK_NODE_NOT_FOUND");
  });

  it("leaves no process after the script is killed", async () => {
    const script = `const { createSession, sparkEngine } = require(process.argv[1]);
      const session = createSession({ engine: sparkEngine(JSON.parse(process.argv[2])) });
      console.log(session.sql("SELECT first(id) FROM range(2)").collect());
      for (;;);`;
    const args = ["-e", script, LIBRARY, JSON.stringify({ master, conf })];
    const child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
    await Promise.race([once(child.stdout, "data"), once(child, "exit")]);
    const pids = descendantsOf(child.pid!).map(({ pid }) => pid);
    child.kill("SIGKILL");
    assert.ok(pids.length >= 4);
    await untilEnded(pids);
  });
}
