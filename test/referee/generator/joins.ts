import { fill } from "./expressions";
import type { Random } from "./random";
import { link, own } from "./subqueries";

/** Up to six tables, each linked to an earlier one, as a list or as joins of any type. */
export function manyJoined(r: Random): string {
  const isList = r.chance(0.4);
  const [visible, where] = [["p0"], [] as string[]];
  let from = "t p0";
  for (let i = 1, count = 3 + r.below(4); i < count; i++) {
    const name = `p${i}`;
    const table = r.pick(["t", "u", "u", `(SELECT * FROM u WHERE ${own("u")})`, "w"]);
    const key = fill(r, "{k|g|id|id|i|m}", 0);
    const tests = [
      r.chance(0.75)
        ? `${name}.${key} = ${r.pick(visible)}.${key}`
        : link(r, name, r.pick(visible)),
    ];
    if (r.chance(0.3))
      tests.push(r.pick([link(r, name, r.pick(visible)), own(r.pick([name, ...visible]))]));
    const type = isList ? "" : fill(r, "{|||LEFT|LEFT|RIGHT|FULL|LEFT SEMI|LEFT ANTI}", 0);
    from += isList
      ? `, ${table} ${name}`
      : ` ${type} JOIN ${table} ${name} ON ${tests.join(" AND ")}`;
    if (isList) where.push(...tests);
    if (!/SEMI|ANTI/.test(type)) visible.push(name);
  }
  const any = (): string => r.pick(visible);
  const late = () =>
    r.pick([
      own(any()),
      `${any()}.{k|id} {compare} {0|1|2}`,
      `${any()}.id IS {|NOT} NULL`,
      `(${own(any())} AND ${own(any())} OR ${own(any())} AND ${own(any())})`,
      `coalesce(${any()}.k, 1) = 1`,
      link(r, any(), any()),
    ]);
  where.push(...r.several(0, 2, late));
  const sums = visible.map(
    (name, i) => `sum(${name}.id * (1 + coalesce(${visible.at(i - 1)}.id, 20))) AS s${i}`,
  );
  const shared = "WITH w AS (SELECT *, count(*) OVER (PARTITION BY k) AS n FROM t)";
  const tail = where.length > 0 ? ` WHERE ${where.join(" AND ")}` : "";
  return fill(
    r,
    `${shared} SELECT p0.id, count(*) AS n, ${sums.join(", ")} FROM ${from}${tail} GROUP BY 1`,
    0,
  );
}
