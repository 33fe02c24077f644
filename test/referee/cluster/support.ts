import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type * as Foldframe from "foldframe";

export const LIBRARY = join(__dirname, "../../../dist/index.cjs");
export const ff = createRequire(__filename)(LIBRARY) as typeof Foldframe;

export const python = process.env.PYSPARK_PYTHON!;
export const master = "local-cluster[2,1,1024]";

/** For many small queries on few cores. */
export const conf = {
  "spark.sql.shuffle.partitions": "3",
  "spark.sql.codegen.wholeStage": "false",
  "spark.locality.wait": "0",
  "spark.driver.extraJavaOptions": "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
  "spark.executor.extraJavaOptions": "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
};

export const scratch = mkdtempSync(join(tmpdir(), "cluster-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** A port on loopback at which nothing listens. */
export async function closedPort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

export async function startConnectServer(): Promise<{ remote: string; stop(): Promise<unknown> }> {
  const port = await closedPort();
  const settings = Object.entries(conf).map((entry) => entry.join("="));
  const args = [join(__dirname, "connect_server.py"), master, String(port), ...settings];
  const child = spawn(python, args, { stdio: ["pipe", "pipe", "ignore"] });
  const exited = once(child, "exit");
  await Promise.race([once(child.stdout, "data"), exited]);
  assert.equal(child.exitCode, null, "The Connect server did not start.");
  return { remote: `sc://127.0.0.1:${port}`, stop: () => (child.stdin.end(), exited) };
}

export interface Process {
  readonly pid: number;
  readonly parent: number;
  readonly command: string;
}

/** The processes that run now. One that has ended but is not yet reaped is left out. */
export function processes(): Process[] {
  const table = execFileSync("ps", ["-A", "-ww", "-o", "pid=,ppid=,stat=,args="]).toString();
  return [...table.matchAll(/^ *(\d+) +(\d+) +[^Z\s]\S* +(.*)$/gm)].map(
    ([, pid, parent, command]) => ({
      pid: Number(pid),
      parent: Number(parent),
      command,
    }),
  );
}

export function descendantsOf(pid: number, all = processes()): Process[] {
  const children = all.filter(
    ({ parent, command }) => parent === pid && !/^ps |esbuild/.test(command),
  );
  return children.flatMap((child) => [child, ...descendantsOf(child.pid, all)]);
}

export async function until(what: string, holds: () => boolean, seconds = 90): Promise<void> {
  for (const deadline = Date.now() + seconds * 1000; !holds(); await sleep(200)) {
    assert.ok(Date.now() < deadline, `Waited in vain until ${what}.`);
  }
}

export function untilEnded(pids: readonly number[]): Promise<void> {
  return until("the processes end", () => !processes().some(({ pid }) => pids.includes(pid)), 30);
}

/** Asserts that `query` gives the same rows on both sessions, in the same order. */
export function assertSame(
  sessions: readonly Foldframe.Session[],
  query: string | ((session: Foldframe.Session) => { collect(): unknown[] }),
): void {
  const [expected, actual] = sessions.map((session) =>
    (typeof query === "string" ? session.sql(query) : query(session)).collect(),
  );
  assert.deepEqual(actual, expected);
}
