// A user's average over Parquet on a Spark of two executors, beside Spark's own and pandas'.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { avg, col, createSession, sparkEngine, udaf, type DataFrame } from "foldframe";
import { average } from "../aggregates/typed";
import { atMost, markdownTable } from "../report/markdown";

const ROWS = Number(process.argv[2] ?? 10_000_000);
const RUNS = 3;
const master = "local-cluster[2,1,1024]";
const beside = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const python = process.env.REFEREE_PYTHON ?? beside("../test/referee/.venv/bin/python");
Object.assign(process.env, { SPARK_LOCAL_IP: "127.0.0.1", PYSPARK_PYTHON: python });

const [data, events] = ["data-", "events-"].map((name) => mkdtempSync(join(tmpdir(), name)));
process.on("exit", () => [data, events].forEach((folder) => rmSync(folder, { recursive: true })));
const conf = {
  "spark.eventLog.enabled": true,
  "spark.eventLog.dir": events,
  "spark.eventLog.compress": false,
  "spark.eventLog.rolling.enabled": false,
};
const spark = createSession({ engine: sparkEngine({ master, conf }) });
const userAverage = udaf(average)(col("x")).alias("mean");

function millis(action: () => unknown): number {
  const start = performance.now();
  action();
  return performance.now() - start;
}

/** The median, after two runs to warm up. */
function timed(frame: DataFrame): number {
  const times = Array.from({ length: RUNS + 2 }, () => millis(() => frame.collect()));
  return times.slice(2).sort((a, b) => a - b)[RUNS >> 1];
}

function generate(rows: number): DataFrame {
  const path = join(data, String(rows));
  const columns = ["pmod(hash(id), 100) few", "pmod(hash(id), 10000) many", "rand(1) * 100 x"];
  spark
    .range(rows)
    .selectExpr(...columns)
    .write.format("parquet")
    .save(path);
  return spark.read.format("parquet").load(path);
}

/** What each query wrote to shuffles, in order, from Spark's event log. */
function shuffledBytes(): number[] {
  const byQuery = new Map<string, number>();
  let query = "";
  for (const line of readFileSync(join(events, readdirSync(events)[0]), "utf8").split("\n")) {
    query = /"SparkListenerJobStart".*"spark.jobGroup.id":"(.*?)"/.exec(line)?.[1] ?? query;
    const bytes = /"SparkListenerTaskEnd".*"Shuffle Bytes Written":(\d+)/.exec(line)?.[1];
    if (bytes) byQuery.set(query, (byQuery.get(query) ?? 0) + Number(bytes));
  }
  return [...byQuery.values()];
}

const startUp = millis(() => spark.range(1).collect());
const [full, tenth] = [generate(ROWS), generate(ROWS / 10)];
const ours = full.groupBy("few").agg(userAverage);
const builtIn = full.groupBy("few").agg(avg(col("x")).alias("mean"));
const [user, lowered] = [timed(ours), timed(builtIn)];
const userTenth = timed(tenth.groupBy("few").agg(userAverage));
const expected = new Map(builtIn.collect().map((row) => [row.few, row.mean as number]));
for (const row of ours.collect()) assert.ok(Math.abs(+row.mean! - expected.get(row.few)!) < 1e-9);
tenth.groupBy("few").agg(userAverage).collect();
full.groupBy("many").agg(userAverage).collect();
spark.stop();
const [fullBytes, tenthBytes, manyBytes] = shuffledBytes().slice(-3);

const path = join(data, String(ROWS));
const embedded = timed(
  createSession().read.format("parquet").load(path).groupBy("few").agg(userAverage),
);
const printed = execFileSync(python, [beside("spark/peers.py"), master, path, String(RUNS)], {
  stdio: "pipe",
});
const peers = JSON.parse(/\{.*\}/.exec(String(printed))![0]) as Record<string, number>;

const figures: [label: string, value: number, most?: number][] = [
  ["User average on Spark, ms", user],
  ["Spark's avg from PySpark, ms", peers.builtIn],
  ["Spark's avg from foldframe, ms", lowered],
  ["pandas aggregate, ms", peers.pandas],
  ["User average on the embedded engine, ms", embedded],
  ["User average on Spark, a tenth of the rows, ms", userTenth],
  ["Starting Spark, ms", startUp],
  ["User average / Spark's avg", user / peers.builtIn, 3],
  ["User average / pandas", user / peers.pandas, 1],
  ["Bytes shuffled", fullBytes],
  ["Bytes shuffled, a tenth of the rows", tenthBytes],
  ["Bytes shuffled, 10,000 groups", manyBytes],
];
console.log(`${ROWS} rows of Parquet, 100 groups, ${master}, the median of ${RUNS} runs\n`);
const cells = figures.map(([label, value, most]) => [
  label,
  value.toFixed(value < 100 ? 2 : 0),
  most === undefined ? "" : atMost(value, most),
]);
console.log(markdownTable(["Figure", "Value", "Target"], cells));
