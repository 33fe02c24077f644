import assert from "node:assert/strict";
import { join } from "node:path";
import { it } from "node:test";
import type { DataFrame, Session } from "foldframe";
import { assertSame, ff, scratch } from "./support";

const { broadcast, col, Encoders, sessionWindow, udaf, window } = ff;

interface Visit {
  id: number;
  user: string;
  ts: Date;
}

const visitsOf = (session: Session): DataFrame<Visit> =>
  session.sql<Visit>(
    "SELECT id, 'u' || id % 3 AS user, timestamp_seconds(id * id * 37 % 9000) AS ts FROM range(40)",
  );

const trail = udaf({
  zero: () => "",
  reduce: (text: string, id: number) => `${text}${id};`,
  merge: (a: string, b: string) => a + b,
  finish: (text: string) => text,
  outputEncoder: Encoders.string,
});

const STEPS: Record<string, (visits: DataFrame<Visit>) => { collect(): unknown[] }> = {
  "maps groups": (visits) =>
    visits
      .groupByKey((visit) => visit.user)
      .mapGroups((user, rows) => user + JSON.stringify(rows), Encoders.string)
      .orderBy("value"),
  "maps sorted groups to rows": (visits) =>
    visits
      .groupByKey((visit) => visit.id % 2)
      .flatMapSortedGroups("ts", (_, rows) => rows.slice(0, 3).map(({ id }) => id), Encoders.long)
      .orderBy("value"),
  "reduces groups": (visits) =>
    visits
      .groupByKey((visit) => visit.user)
      .mapValues((visit) => `${visit.id}`, Encoders.string)
      .reduceGroups((a, b) => `${a} ${b}`)
      .orderBy("key"),
  "maps rows to several": (visits) => visits.flatMap(({ user }) => [...user], Encoders.string),
  "takes the tail": (visits) => ({ collect: () => visits.tail(3) }),
  "groups by sliding windows": (visits) =>
    visits
      .groupBy(window("ts", "1 hour", "20 minutes"))
      .agg(trail("id"))
      .orderBy("window"),
  "groups by sessions": (visits) =>
    visits
      .groupBy("user", sessionWindow("ts", "10 minutes"))
      .agg(trail("id"))
      .orderBy("user", "session_window"),
  "aggregates intervals": (visits) =>
    visits
      .select("user", col("ts").minus(new Date(0)).alias("age"))
      .groupBy("user")
      .agg(ff.sum("age"), ff.avg("age"), ff.max("age"), ff.median("age"))
      .orderBy("user"),
  "takes hints": (visits) =>
    visits
      .repartition(2, "user")
      .sortWithinPartitions("ts")
      .join(broadcast(visits.select("id").limit(5)), "id")
      .coalesce(1)
      .orderBy("id"),
  "changes fields": (visits) =>
    visits.select(ff.struct("id", "user").withField("n", col("id").plus(1)).dropFields("id")),
  "gives statistics and columns": (visits) => ({
    collect: () => [
      visits.stat.approxQuantile("id", [0.1, 0.5], 0),
      visits.stat.cov("id", "id").toFixed(9),
      visits.limit(4).stat.crosstab("user", "id").orderBy("user_id").collect(),
      visits.toColumns(),
    ],
  }),
};

export function analysisTests(sessions: () => readonly Session[]): void {
  for (const [name, step] of Object.entries(STEPS))
    it(name, () => assertSame(sessions(), (session) => step(visitsOf(session))));

  it("deals each row to one part of a split", () => {
    const [a, b] = sessions()[1].range(400).repartition(3).randomSplit([3, 1], 11);
    assert.deepEqual([a.union(b).distinct().count(), a.count() + b.count()], [400, 400]);
    assert.ok(Math.abs(b.count() - 100) < 40);
  });

  it("writes intervals that both engines read", () => {
    const path = join(scratch, "intervals");
    const sql =
      "SELECT id, INTERVAL '1.5' SECOND * id d, make_ym_interval(1, int(id)) m FROM range(3)";
    const [embedded, spark] = sessions();
    spark.sql(sql).write.format("parquet").save(path);
    for (const session of sessions()) {
      const read = session.read.format("parquet").load(path).orderBy("id");
      assert.deepEqual(
        [read.dtypes, read.collect()],
        [embedded.sql(sql).dtypes, embedded.sql(sql).collect()],
      );
    }
  });
}
