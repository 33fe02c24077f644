// Correlated subqueries, in the forms that Spark 4.0 takes. The outer table is `t`.
import { fill } from "./expressions";
import type { Random } from "./random";

const COLUMN = "{k|k|i|g|m|l|s|dt|b|d}";
const NUMBER = "{k|i|m}";

/** A test of a row of `inner` against one of `outer`. */
export function link(r: Random, inner: string, outer: string): string {
  const column = fill(r, COLUMN, 0);
  return r.pick([
    `${inner}.${column} = ${outer}.${column}`,
    `${inner}.${column} = ${outer}.${column}`,
    `${inner}.k = ${outer}.k`,
    `${outer}.${NUMBER} = ${inner}.${NUMBER}`,
    `${inner}.${column} {compare} ${outer}.${column}`,
    `${inner}.k + 1 = ${outer}.k`,
    `${inner}.id {<|>|<>} ${outer}.id`,
    `${inner}.id BETWEEN ${outer}.id - 2 AND ${outer}.id + 1`,
    `(${inner}.k = ${outer}.k OR ${inner}.g = ${outer}.g)`,
    `coalesce(${inner}.k, 0) = coalesce(${outer}.k, 1)`,
  ]);
}

/** A link for a subquery with a limit, which Spark 4.0 gets wrong over a cast, a sum or a double. */
function plainLink(r: Random, inner: string, outer: string): string {
  const column = fill(r, "{k|k|i|g|m|l|s|dt|b}", 0);
  return `${inner}.${column} {=|=|=|<|>=|<>} ${outer}.${column}`;
}

/** A test of one table. */
export const own = (table: string): string =>
  `{${table}.b|${table}.k > 0|${table}.i IS NULL|${table}.m < 1|${table}.g <> 'a'}`;

/** `FROM ... WHERE ...` for rows called `name`, which depend on `outer`. */
function source(r: Random, name: string, outer: string, depth: number): string {
  const joined = r.maybe(
    0.15,
    () => ` {|LEFT|LEFT SEMI|LEFT ANTI} JOIN t ${name}j ON ${link(r, `${name}j`, name)}`,
  );
  const tests = r.several(1, 2, () => link(r, name, outer));
  if (r.chance(0.3)) tests.push(own(r.pick([name, name, outer])));
  if (depth > 0 && r.chance(0.2)) tests.push(test(r, name, depth - 1));
  return `FROM {u|u|t} ${name}${joined} WHERE ${tests.join(" AND ")}`;
}

function aggregate(r: Random, name: string): string {
  const value = `${name}.${NUMBER}`;
  return r.pick([
    "count(*)",
    `count(${value})`,
    `count(DISTINCT ${value})`,
    `{min|max|sum|avg}(${value})`,
    `{min|max|sum}(${value})`,
    `coalesce(max(${value}), -1)`,
    `count(*) + coalesce(sum(${name}.k), 7)`,
    `count_if(${name}.b)`,
  ]);
}

function scalar(r: Random, outer: string, depth: number): string {
  const name = `${outer}s`;
  const from = source(r, name, outer, depth);
  return r.pick([
    `(SELECT ${aggregate(r, name)} ${from})`,
    `(SELECT ${aggregate(r, name)} ${from})`,
    `(SELECT ${aggregate(r, name)} ${from} HAVING count(*) {<|>|<>} 1)`,
    `(SELECT ${name}.${NUMBER} FROM u ${name} WHERE ${plainLink(r, name, outer)} ORDER BY ${name}.id{| DESC} LIMIT 1)`,
    `(SELECT ${name}.${NUMBER} FROM u ${name} WHERE ${name}.id = ${outer}.{id|k|i})`,
    `(SELECT max(n) FROM (SELECT count(*) AS n ${from} GROUP BY ${name}.g))`,
  ]);
}

function test(r: Random, outer: string, depth: number): string {
  const name = `${outer}x`;
  const from = source(r, name, outer, depth);
  const column = fill(r, COLUMN, 0);
  const other = `FROM u ${name} WHERE ${plainLink(r, name, outer)}`;
  return r.pick([
    `{|NOT} EXISTS (SELECT 1 ${from})`,
    `{|NOT} EXISTS (SELECT 1 ${from})`,
    `{|NOT} EXISTS (SELECT ${name}.k ${from} GROUP BY ${name}.k HAVING count(*) > 1)`,
    `{|NOT} EXISTS (SELECT ${name}.k ${other} {UNION|INTERSECT|EXCEPT} SELECT k FROM t WHERE b)`,
    `${outer}.${column} {IN|NOT IN} (SELECT ${name}.${column} ${from})`,
    `${outer}.${column} {IN|NOT IN} (SELECT ${name}.${column} ${other} ORDER BY ${name}.id LIMIT 2)`,
    `${outer}.k {IN|NOT IN} (SELECT ${aggregate(r, name)} ${from})`,
    `(${outer}.k, ${outer}.g) {IN|NOT IN} (SELECT ${name}.k, ${name}.g ${r.pick([from, `FROM u ${name}`])})`,
    `${outer}.${NUMBER} {compare} ${scalar(r, outer, depth)}`,
    `${scalar(r, outer, depth)} {IS NULL|> 0|= 0}`,
  ]);
}

function lateral(r: Random): string {
  const from = source(r, "z", "t", 0);
  const plain = `FROM u z WHERE ${plainLink(r, "z", "t")}`;
  const inner = r.pick([
    `SELECT z.id AS x, z.k + t.k AS y ${from}`,
    `SELECT count(*) AS x, ${aggregate(r, "z")} AS y ${from}`,
    `SELECT z.k AS x, ${aggregate(r, "z")} AS y ${from} GROUP BY z.k`,
    `SELECT z.id AS x, z.i AS y ${plain} ORDER BY z.m DESC, z.id LIMIT {1|2}`,
    `SELECT DISTINCT z.k AS x, z.b AS y ${from}`,
    `SELECT z.id AS x, {rank()|count(*)} OVER (ORDER BY z.k) AS y ${plain}`,
    `SELECT z.k AS x, 1 AS y ${plain} {UNION ALL|UNION|EXCEPT ALL} SELECT k, 1 FROM u`,
    "SELECT t.k + 1 AS x, t.g AS y{| WHERE t.b}",
    "SELECT pos AS x, col AS y FROM posexplode(t.a)",
  ]);
  return `SELECT t.id, x, y FROM t ${r.pick([`, LATERAL (${inner})`, `{|LEFT} JOIN LATERAL (${inner}) ON {true|x <> t.k|x > 0}`])}`;
}

export function correlated(r: Random): string {
  const forms = [
    () => `SELECT id FROM t WHERE ${test(r, "t", 1)}`,
    () => `SELECT id FROM t WHERE ${test(r, "t", 1)} AND ${r.pick([own("t"), test(r, "t", 0)])}`,
    // Within an OR, Spark 4.0 makes an unknown IN false, and its NOT IN true.
    () =>
      `SELECT id FROM t WHERE ${own("t")} OR {|NOT} EXISTS (SELECT 1 ${source(r, "z", "t", 1)})`,
    () => `SELECT id FROM t WHERE ${own("t")} OR k IN (SELECT z.k ${source(r, "z", "t", 0)})`,
    () => `SELECT id, ${scalar(r, "t", 1)} AS v FROM t`,
    () =>
      `SELECT id, CASE WHEN ${own("t")} THEN ${scalar(r, "t", 0)} ELSE ${scalar(r, "t", 0)} END AS v FROM t`,
    () => `SELECT id, EXISTS (SELECT 1 ${source(r, "z", "t", 1)}) AS v FROM t`,
    () =>
      `SELECT k, count(*) AS n FROM t GROUP BY k HAVING {|NOT} EXISTS (SELECT 1 FROM u WHERE u.k {compare} {t.k|max(t.i)})`,
    () => `SELECT g, sum(${scalar(r, "t", 0)}) AS v FROM t GROUP BY g`,
    () =>
      `SELECT t.id, u.id FROM t {|LEFT|RIGHT|FULL} JOIN u ON t.k = u.k AND {|NOT} EXISTS (SELECT 1 ${source(r, "z", r.pick(["t", "u"]), 0)})`,
    () => lateral(r),
    () => lateral(r),
  ];
  return fill(r, r.pick(forms)(), 0);
}
