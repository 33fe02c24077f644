import { existsSync, mkdtempSync, readdirSync, readlinkSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { DoubleType, sum, udf } from "foldframe";
import { testSession } from "../../../test/support/session";

const folder = mkdtempSync(join(tmpdir(), "foldframe-server-"));
const path = join(folder, "rows.json");
writeFileSync(path, Array.from({ length: 500 }, (_, id) => `{"id":${id}}\n`).join(""));
afterAll(() => rmSync(folder, { recursive: true }));

const SMALL = { batchRows: 16, parallelRows: 1, morselRows: 200 };
const onLinux = existsSync("/proc/self/fd") ? test : test.skip;

function handlesOnFile(): number {
  const target = (fd: string) => existsSync(fd) && readlinkSync(fd);
  return readdirSync("/proc/self/fd").filter((fd) => target(`/proc/self/fd/${fd}`) === path).length;
}

test("queries at a time, and in a row, share one allowance in each turn of the event loop", async () => {
  // Each call outlasts the allowance, so a turn has room for one.
  const log: string[] = [];
  const nap = new Int32Array(new SharedArrayBuffer(4));
  const slow = udf((id: number) => (log.push("call"), Atomics.wait(nap, 0, 0, 10), id), DoubleType);
  const frame = testSession().range(1).select(slow("id"));
  let running = true;
  const turns = (async () => {
    for (; running; await nextTurn()) log.push("turn");
  })();
  await Promise.all([1, 2, 3, 4].map(() => frame.collectAsync()));
  for (let i = 0; i < 4; i++) await frame.collectAsync();
  running = false;
  await turns;
  expect(log.filter((entry) => entry === "call")).toHaveLength(8);
  expect(log.join()).not.toContain("call,call");
});

test("one signal aborts many queries, with one listener", async () => {
  const control = new AbortController();
  const listen = jest.spyOn(control.signal, "addEventListener");
  const endless = testSession().range(1e12).agg(sum("id"));
  const outcomes = Array.from({ length: 20 }, () =>
    endless.collectAsync({ signal: control.signal }).catch((error) => error.code),
  );
  control.abort();
  expect(await Promise.all(outcomes)).toEqual(Array(20).fill("ABORTED"));
  expect(listen).toHaveBeenCalledTimes(1);
});

onLinux("an abort closes the file of a stream that nobody reads any more", async () => {
  const control = new AbortController();
  const rows = testSession({}, SMALL).read.json(path).stream({ signal: control.signal });
  await rows.next();
  expect(handlesOnFile()).toBe(1);
  control.abort();
  await nextTurn();
  expect(handlesOnFile()).toBe(0);
  await expect(rows.next()).rejects.toMatchObject({ code: "ABORTED" });
});

onLinux.each([1, 2])(
  "queries on %i threads leave no thread or file, however they end",
  async (n) => {
    const frame = testSession({ threads: n }, SMALL).read.json(path);
    const failing = frame.selectExpr("1 / (id - 300)");
    const round = async () => {
      for await (const row of frame.stream()) if (row.id === 20) break;
      await expect(failing.collectAsync()).rejects.toMatchObject({ code: "DIVIDE_BY_ZERO" });
      expect(await frame.agg(sum("id").alias("n")).collectAsync()).toEqual([{ n: 124750 }]);
    };
    await round();
    const threads = readdirSync("/proc/self/task").length;
    for (let i = 0; i < 40; i++) await round();
    // A worker that was slow to cancel is replaced, and may still be on its way out.
    for (let tries = 0; tries < 100 && readdirSync("/proc/self/task").length > threads; tries++) {
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
    expect(readdirSync("/proc/self/task").length).toBeLessThanOrEqual(threads);
    expect(handlesOnFile()).toBe(0);
  },
);
