import { fromParquet, type Case } from "./case";

/** Each has a name, its SQL for both engines, and how many of its first columns are keys. */
const QUERIES: readonly (readonly [name: string, sql: string, keys: number])[] = [
  ["not-ok", "select count(*) c from events where status <> 200", 0],
  [
    "filtered-sums",
    "select sum(bytes) b, avg(latency) l from events where device = 'web' and latency > 100",
    0,
  ],
  [
    "filtered-mean",
    "select country, avg(latency * bytes / 1000) a from events where status = 200 group by 1",
    1,
  ],
  ["users", "select count(distinct user_id) u from events", 0],
  [
    "users-by-country",
    "select country, count(distinct user_id) u from events group by 1 order by u desc limit 10",
    1,
  ],
  ["top-users", "select user_id, count(*) c from events group by 1 order by c desc limit 10", 1],
  ["top-urls", "select url, count(*) c from events group by 1 order by c desc limit 10", 1],
  ["like", "select count(*) c from events where url like '%site12%'", 0],
  [
    "phrases",
    "select phrase, min(url) u, count(*) c from events where phrase is not null group by 1 order by c desc limit 10",
    2,
  ],
  [
    "hourly",
    "select date_trunc('hour', ts) h, count(*) c, avg(latency) l from events group by 1",
    1,
  ],
  [
    "monthly-errors",
    "select year(ts) y, month(ts) m, device, sum(case when status >= 500 then 1 else 0 end) e from events group by 1, 2, 3",
    3,
  ],
  [
    "hosts",
    "select regexp_extract(url, '//([^/]+)', 1) host, avg(length(url)) l from events group by 1",
    1,
  ],
  ["labels", "select upper(device) || '-' || country k, sum(bytes) b from events group by 1", 1],
  ["buckets", "select round(latency / 50) * 50 b, count(*) c from events group by 1", 1],
  ["slowest", "select * from events order by latency desc, ts limit 10", 6],
  [
    "gaps",
    "select avg(g) g from (select bytes - lag(bytes) over (partition by user_id order by ts) g from events) t",
    0,
  ],
  ["first-week", "select count(url) c from events where ts < timestamp '2025-01-08 00:00:00'", 0],
];

const SUMMED = /\b(sum|avg)\(/g;

const BUILT_IN = QUERIES.map(([name, sql, keys]): Case => ({
  name: `events-${name}`,
  family: "events",
  data: "events",
  foldframe: sql,
  duckdb: sql,
  keys,
  collects: true,
  maxRows: 5_000_000,
}));

/** Then the same with a user's aggregate, with no encoder, in place of each `sum` and `avg`. */
export const EVENT_CASES: Case[] = BUILT_IN.flatMap((item) => {
  const foldframe = item.foldframe.replace(SUMMED, "user_$1(");
  const own = {
    ...item,
    name: `${item.name}-user`,
    family: "events-user",
    foldframe,
    twin: item.name,
  };
  return foldframe === item.foldframe ? [item] : [item, own];
});

/** Each has a name, a duration, its other keys and a filter. foldframe runs a user's aggregate. */
const BUCKETS = [
  ["hours", "1 hour", "", ""],
  ["minutes", "5 minutes", ", device", ""],
  ["days", "1 day", ", country", " where status = 200"],
] as const;

export const BUCKET_CASES: Case[] = BUCKETS.map(([name, duration, keys, where]) => ({
  name: `buckets-${name}`,
  family: "buckets",
  data: "events",
  foldframe: `select window.start${keys}, user_avg(latency) l from events${where} group by window(ts, '${duration}')${keys}`,
  duckdb: `select time_bucket(interval '${duration}', ts) w${keys}, avg(latency) l from events${where} group by all`,
  keys: keys === "" ? 1 : 2,
  collects: true,
  target: 1.25,
  maxRows: 5_000_000,
}));

const CHECK =
  "select country, count(phrase) p, sum(latency) l, sum(length(url)) u from written group by 1";

export const EVENT_FILE_CASES: Case[] = [
  ...BUILT_IN.map(fromParquet),
  ...(["parquet", "csv", "json"] as const).map((writes): Case => ({
    name: `write-${writes}`,
    family: "write",
    data: "events",
    writes,
    foldframe: CHECK,
    duckdb: CHECK,
    keys: 1,
    target: 2,
    maxRows: 5_000_000,
  })),
];
