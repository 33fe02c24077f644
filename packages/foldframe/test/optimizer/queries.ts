import fc from "fast-check";

type Text = fc.Arbitrary<string>;

/** A template whose holes are filled at random. */
function sql(parts: TemplateStringsArray, ...holes: Text[]): Text {
  return fc.tuple(...holes).map((filled) => String.raw(parts, ...filled));
}

const cell = fc.constantFrom("0", "1", "2", "3", "CAST(NULL AS INT)");

function valueOver(columns: string[]): Text {
  const column = fc.constantFrom(...columns);
  const atom = fc.oneof(column, column, cell);
  return fc.oneof(
    column,
    atom,
    sql`(${atom} + ${atom})`,
    sql`coalesce(${column}, ${atom})`,
    column.map((c) => `if(${c} = 0, 0, 6 div ${c})`),
  );
}

/** Some conditions divide by a column, with or without a guard before them. */
function conditionOver(columns: string[], ...extra: Text[]): Text {
  const column = fc.constantFrom(...columns);
  const value = valueOver(columns);
  const test = fc.oneof(
    sql`${value} ${fc.constantFrom("=", "<=>", "<=", "!=")} ${value}`,
    sql`${column} IS ${fc.constantFrom("NULL", "NOT NULL")}`,
    sql`${column} > 0`,
    sql`6 div ${column} > 1`,
    column.map((c) => `${c} > 0 AND 6 div ${c} > 1`),
    sql`(${column} = 1 OR ${value} > 1)`,
    ...extra,
  );
  return fc.array(test, { minLength: 1, maxLength: 3 }).map((tests) => tests.join(" AND "));
}

const OWN = ["a", "b", "c"];
const [LEFT, RIGHT] = ["l", "r"].map((side) => OWN.map((column) => `${side}.${column}`));
const [column, value, condition] = [fc.constantFrom(...OWN), valueOver(OWN), conditionOver(OWN)];
const key = sql`${fc.constantFrom(...LEFT)} ${fc.constantFrom("=", "<=>")} ${fc.constantFrom(...RIGHT)}`;
const on = conditionOver([...LEFT, ...RIGHT], key, key, key);
const either = fc.constantFrom(...LEFT, ...RIGHT);
const row = sql`(${cell}, ${cell}, ${cell})`;
const table = fc
  .array(row, { minLength: 2, maxLength: 6 })
  .map((rows) => `SELECT * FROM VALUES ${rows.join(", ")} t(a, b, c)`);

function queryOver(query: Text): Text {
  const from = sql`(${query})`;
  const paired = sql`${either} AS a, ${either} AS b, ${either} AS c`;
  return fc.oneof(
    sql`SELECT ${value} AS a, ${value} AS b, ${value} AS c FROM ${from}`,
    sql`SELECT * FROM ${from} WHERE ${condition}`,
    sql`SELECT * FROM ${from} WHERE ${condition}`,
    sql`SELECT a, b, sum(${value}) AS c FROM ${from} GROUP BY ${fc.constantFrom("a, b", "ROLLUP(a, b)")}`,
    sql`SELECT min(a) AS a, count(*) AS b, max(${value}) AS c FROM ${from}`,
    sql`SELECT * FROM ${from} ORDER BY ${value} + 0 DESC, a, b, c LIMIT 3 OFFSET ${fc.constantFrom("0", "1")}`,
    sql`SELECT a, b, sum(c) OVER (PARTITION BY ${column} ORDER BY ${column}) AS c FROM ${from}`,
    sql`SELECT a, b, explode(if(${condition}, array(c, 1), NULL)) AS c FROM ${from}`,
    sql`${from} ${fc.constantFrom("UNION ALL", "UNION", "EXCEPT ALL", "INTERSECT")} (${table})`,
    sql`SELECT ${paired} FROM ${from} l ${fc.constantFrom("", "LEFT", "RIGHT", "FULL")} JOIN (${table}) r ON ${on}`,
    sql`SELECT * FROM ${from} l ${fc.constantFrom("SEMI", "ANTI")} JOIN (${table}) r ON ${on}`,
    sql`WITH q AS ${from} SELECT ${paired} FROM q l, q r WHERE ${on}`,
    sql`SELECT ${paired} FROM ${from} l, range(2), (${table}) r WHERE ${key} AND id = r.a`,
    sql`SELECT a, l.b, r.c FROM ${from} l ${fc.constantFrom("", "LEFT", "FULL")} JOIN (${table}) r USING (a) WHERE ${on}`,
  );
}

/** SQL of four steps over small tables. Every step gives the integer columns a, b and c. */
export const anyQuery: Text = queryOver(queryOver(queryOver(queryOver(table))));
