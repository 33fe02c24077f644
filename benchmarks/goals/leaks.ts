// A thousand queries on one session, as a server would run them. Garbage is collected only before
// the heap is read: the process's size must stay level without help, shared memory included.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { aggregator, createSession, sum, udaf } from "foldframe";
import { reply, request } from "../process";

export interface Growth {
  readonly peakMegabytes: number;
  readonly residentMegabytes: number;
  readonly heapMegabytes: number;
  readonly threads: number;
  readonly handles: number;
}

const QUERIES = 1000;
const LARGE_ROWS = 250_000;

const session = createSession({ threads: request<{ threads: number }>().threads });
const folder = mkdtempSync(join(tmpdir(), "foldframe-leaks-"));
session.range(2000).write.json(join(folder, "rows.json"));
const key = Int32Array.from({ length: LARGE_ROWS }, (_, i) => i % 100);
const value = Float64Array.from(key);
const large = () => session.fromColumns({ key, value });
const total = () =>
  udaf(
    aggregator({
      zero: () => 0,
      reduce: (b, x: number) => b + x,
      merge: (a, b) => a + b,
      finish: (b) => b,
    }),
  );

const queries: ((i: number) => Promise<unknown>)[] = [
  (i) => session.sql(`SELECT id % 7, sum(id + ${i}) FROM range(1000) GROUP BY 1`).collectAsync(),
  () => large().groupBy("key").agg(sum("value")).collectAsync(),
  () => large().groupBy("key").agg(total()("value")).collectAsync(),
  async () => {
    for await (const row of session.read.json(folder).stream()) if (row.id === 10) break;
  },
  async () => {
    for await (const row of large().selectExpr("value + 1 AS v").stream()) if (row.v) break;
  },
];

const megabytes = (bytes: number): number => bytes / 2 ** 20;

async function run(count: number): Promise<Omit<Growth, "residentMegabytes">> {
  let peak = 0;
  for (let i = 0; i < count; i++) {
    await queries[i % queries.length](i);
    peak = Math.max(peak, process.memoryUsage.rss());
  }
  globalThis.gc?.();
  return {
    peakMegabytes: megabytes(peak),
    heapMegabytes: megabytes(process.memoryUsage().heapUsed),
    threads: readdirSync("/proc/self/task").length,
    handles: readdirSync("/proc/self/fd").length,
  };
}

const before = await run(QUERIES / 4);
const after = await run(QUERIES);
rmSync(folder, { recursive: true });
reply<Growth>({
  peakMegabytes: after.peakMegabytes,
  residentMegabytes: after.peakMegabytes - before.peakMegabytes,
  heapMegabytes: after.heapMegabytes - before.heapMegabytes,
  threads: after.threads - before.threads,
  handles: after.handles - before.handles,
});
