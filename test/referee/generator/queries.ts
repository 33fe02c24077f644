import { fill } from "./expressions";
import { manyJoined } from "./joins";
import type { Random } from "./random";
import { correlated } from "./subqueries";
import { AGGREGATES, GROUP_AGGREGATES } from "./templates";

/** A query over the views `t` and `u`, with one right answer. */
export interface GeneratedQuery {
  readonly topic: string;
  readonly sql: string;
  /** The order of the rows is part of the answer. */
  readonly ordered: boolean;
  /** `show()` must agree to the character, so no cell may depend on rounding. */
  readonly show: boolean;
}

const KEY = "{k|g|b|d|f|l|m|s|dt|a}";
const DIRECTION = " {ASC|DESC|ASC NULLS LAST|DESC NULLS FIRST}";

const where = (r: Random): string => r.maybe(0.25, () => fill(r, " WHERE {bool}", 1));

function aggregate(r: Random): string {
  if (r.chance(0.06)) return fill(r, "sort_array({collect_list|collect_set}({i|s|m|dt}))", 0);
  const call = fill(r, r.pick(r.chance(0.3) ? GROUP_AGGREGATES : AGGREGATES), r.below(2));
  return call + r.maybe(0.15, () => fill(r, " FILTER (WHERE {bool})", 1));
}

function grouped(r: Random): string {
  const keys = [...new Set(r.several(0, 2, () => fill(r, r.pick([KEY, KEY, "(k + 1)"]), 0)))];
  const items = [...keys, ...r.several(1, 2, () => aggregate(r))];
  const by = r.pick([keys, keys, ["ALL"], keys.map((_, i) => i + 1)]).join(", ");
  const having = r.maybe(0.15, () => fill(r, " HAVING {count(*)|max(i)|sum(k)} > 1", 0));
  return `SELECT ${items.join(", ")} FROM t${where(r)}${keys.length > 0 ? ` GROUP BY ${by}` : ""}${having}`;
}

function groupingSets(r: Random): string {
  const [x, y] = [fill(r, "{k|d|m}", 0), fill(r, "{g|b|dt}", 0)];
  const by = r.pick([
    `ROLLUP(${x}, ${y})`,
    `CUBE(${x}, ${y})`,
    `${x}, ${y} WITH ROLLUP`,
    `${x}, CUBE(${y})`,
    `GROUPING SETS ((${x}), (${y}), (${x}), ())`,
    `${x}, ${y} GROUPING SETS ((${y}), (${y}, ${x}))`,
  ]);
  const marker = r.pick([`grouping(${x})`, `grouping(${y})`, "grouping_id()"]);
  return `SELECT ${x}, ${y}, ${marker}, ${aggregate(r)} FROM t${where(r)} GROUP BY ${by}`;
}

function windowed(r: Random): string {
  const partition = r.maybe(0.7, () => "PARTITION BY {k|g|b|d} ");
  const tied = `${partition}ORDER BY ${KEY}${DIRECTION}`;
  const start = "{UNBOUNDED PRECEDING|2 PRECEDING|1 PRECEDING|CURRENT ROW}";
  const end = "{CURRENT ROW|1 FOLLOWING|3 FOLLOWING|UNBOUNDED FOLLOWING}";
  const apart = "{3 PRECEDING AND 1 PRECEDING|1 FOLLOWING AND 2 FOLLOWING}";
  const between = `BETWEEN ${r.chance(0.8) ? `${start} AND ${end}` : apart}`;
  const rows = `${tied}, id ROWS ${between}`;
  const nulls = r.maybe(0.4, () => " IGNORE NULLS");
  const call = r.pick([
    `{rank|dense_rank|percent_rank|cume_dist}() OVER (${tied})`,
    `{row_number()|ntile(3)} OVER (${tied}, id)`,
    `{lag|lead}({any}{|, 2|, 0})${nulls} OVER (${tied}, id)`,
    `{lag|lead}({int}, 1, {-1|k}) OVER (${tied}, id)`,
    `${r.pick(["{first_value|last_value}({any})", "nth_value({any}, 2)"])}${nulls} OVER (${rows})`,
    `${r.pick(AGGREGATES)} OVER (${r.pick([partition, tied, rows, rows])})`,
    `${r.pick(AGGREGATES)} OVER (${partition}ORDER BY {k|id|d|m|dt}${DIRECTION} RANGE ${between})`,
  ]);
  return `SELECT id, ${fill(r, call, 0)} FROM t${where(r)}`;
}

function joined(r: Random): string {
  const [key, other] = [fill(r, KEY, 0), fill(r, "{i|l|d|m|f}", 0)];
  const type = fill(r, "{INNER|LEFT|RIGHT|FULL|LEFT SEMI|LEFT ANTI}", 0);
  const [hasRight, filter] = [!/SEMI|ANTI/.test(type), r.maybe(0.3, () => " WHERE t.i > 0")];
  const ids = hasRight ? "t.id, u.id" : "t.id";
  if (r.chance(0.25)) return `SELECT ${key}, ${ids} FROM t ${type} JOIN u USING (${key})${filter}`;
  const equal = r.pick([`t.${key} {=|=|<=>} u.${key}`, `t.${other} = u.{i|l|d|m}`, "t.i < u.i"]);
  const rest = r.maybe(0.4, () => " {AND|AND|OR} {t.b|u.b|t.k = u.k|t.m >= u.m|u.s IS NULL}");
  const items = r.chance(0.25) ? `count(*), sum(${hasRight ? "u" : "t"}.m)` : ids;
  const late = r.maybe(hasRight && !filter ? 0.3 : 0, () => " WHERE {u.k IS NULL|u.b|t.k <=> u.k}");
  return fill(r, `SELECT ${items} FROM t ${type} JOIN u ON ${equal}${rest}${filter}${late}`, 0);
}

function combined(r: Random): string {
  const columns = r.several(1, 2, () => r.pick([fill(r, KEY, 0), "{i|l|m|w}", "{k|d}"])).join(", ");
  const side = (): string => `SELECT ${columns} FROM {t|u}${where(r)}`;
  const operator = "{UNION|UNION ALL|INTERSECT|INTERSECT ALL|EXCEPT|EXCEPT ALL}";
  return fill(r, r.several(2, 3, side).join(` ${operator} `), 0);
}

function nested(r: Random): string {
  const key = fill(r, "{k|g|i|d|m|s}", 0);
  const inner = `(SELECT ${key} FROM u${where(r)})`;
  const template = r.pick([
    `SELECT id FROM t WHERE ${key} {IN|NOT IN} ${inner}{|| OR b}`,
    // Where this is unknown, Spark 4.0 gives false and not null.
    `SELECT id, (${key} {IN|NOT IN} ${inner}) IS TRUE AS found FROM t`,
    `SELECT id FROM t WHERE {EXISTS|NOT EXISTS} ${inner}`,
    `SELECT id, (SELECT ${aggregate(r)} FROM u) AS one FROM t`,
    `SELECT id FROM t WHERE ${key} {compare} (SELECT {min|max}(${key}) FROM u)`,
    `WITH c AS (SELECT ${key} AS x, count(*) AS n FROM t GROUP BY 1) SELECT * FROM c JOIN c e USING (n)`,
    `SELECT max(n), count(x) FROM (SELECT DISTINCT ${key} AS x, k AS n FROM t) WHERE n {compare} 1`,
  ]);
  return fill(r, template, 0);
}

function reshaped(r: Random): string {
  const template = r.pick([
    "SELECT * FROM (SELECT g, k, m FROM t) PIVOT ({sum(m)|count(m)|max(m) hi, avg(m)} FOR k IN (0, 1 one, 5))",
    "SELECT * FROM (SELECT id, i, k, l FROM t) UNPIVOT {|INCLUDE NULLS} (v FOR n IN (i, k AS kk, l))",
    "SELECT id, {explode|explode_outer|posexplode}({list}) FROM t",
    "SELECT id, x FROM t LATERAL VIEW {|OUTER} explode({list}) e AS x",
  ]);
  return fill(r, template, 1);
}

function sorted(r: Random): string {
  const keys = r.several(1, 2, () => `{k|g|b|d|f|l|w|s|ts|a}${DIRECTION}`).join(", ");
  const items = r.several(
    1,
    4,
    () => "{i|l|d|f|m|w|s|b|dt|ts|a|struct(s, d)|map(id, s)|binary(s)}",
  );
  const limit = r.maybe(0.4, () => " LIMIT {0|1|5}{|| OFFSET 2}");
  return fill(r, `SELECT id, ${items.join(", ")} FROM t ORDER BY ${keys}, id${limit}`, 0);
}

function bucketed(r: Random): string {
  const time = "{ts|ts|dt|CAST(ts AS TIMESTAMP_NTZ)|timestamp_seconds(i * 3600L)}";
  const [key, values] = [r.maybe(0.6, () => fill(r, "{k|g|b}, ", 0)), aggregate(r)];
  const call = r.pick([
    `window(${time}, {'1 hour'|'7 days'|'90 seconds'})`,
    `window(${time}, '1 day', {'6 hours'|'17 hours'}{||, '25 minutes'|, '-1 hour'})`,
    `session_window(${time}, {'1 hour'|'3 hours'|'400 days'|concat(k, ' hours')})`,
  ]);
  return `SELECT ${key}${call.split("(")[0]}, ${values} FROM t${where(r)} GROUP BY ${key}${fill(r, call, 0)}`;
}

function projected(r: Random): string {
  return `SELECT id, ${fill(r, "{any}", 1 + r.below(3))} FROM t${where(r)}`;
}

/** Each topic's generator, and its share of the queries. */
const TOPICS: Readonly<Record<string, readonly [(random: Random) => string, number]>> = {
  expression: [projected, 9],
  aggregate: [grouped, 4],
  "grouping sets": [groupingSets, 1],
  window: [windowed, 3],
  "time window": [bucketed, 2],
  join: [joined, 2],
  "set operation": [combined, 1],
  subquery: [nested, 1],
  correlated: [correlated, 3],
  "many joins": [manyJoined, 2],
  reshape: [reshaped, 1],
  sort: [sorted, 1],
};

const LOTS = Object.entries(TOPICS).flatMap(([topic, [, share]]) =>
  Array<string>(share).fill(topic),
);

/** A query on one of `topics`, or on any. */
export function generateQuery(random: Random, topics?: readonly string[]): GeneratedQuery {
  const unknown = topics?.find((topic) => !LOTS.includes(topic));
  if (unknown !== undefined)
    throw new Error(`No topic ${unknown}. They are: ${Object.keys(TOPICS).join(", ")}.`);
  const topic = random.pick(topics ? LOTS.filter((lot) => topics.includes(lot)) : LOTS);
  return {
    topic,
    sql: TOPICS[topic][0](random),
    ordered: topic === "sort",
    show: topic === "sort",
  };
}
