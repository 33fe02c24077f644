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
    fc
      .tuple(column, column, column)
      .map(([x, y, z]) => `(${x} = ${y} AND ${z} = 1 OR ${y} = ${x} AND ${x} > 1)`),
    ...extra,
  );
  return fc.array(test, { minLength: 1, maxLength: 3 }).map((tests) => tests.join(" AND "));
}

const OWN = ["a", "b", "c"];
const [LEFT, RIGHT] = ["l", "r"].map((side) => OWN.map((column) => `${side}.${column}`));
const key = sql`${fc.constantFrom(...LEFT)} ${fc.constantFrom("=", "<=>")} ${fc.constantFrom(...RIGHT)}`;
const either = fc.constantFrom(...LEFT, ...RIGHT);
const row = sql`(${cell}, ${cell}, ${cell})`;
export const table = fc
  .array(row, { minLength: 2, maxLength: 6 })
  .map((rows) => `SELECT * FROM VALUES ${rows.join(", ")} t(a, b, c)`);

/** `outer` are values that its expressions may use beside the columns. */
function queryOver(query: Text, outer: string[] = []): Text {
  const [column, value] = [fc.constantFrom(...OWN), valueOver([...OWN, ...outer])];
  const links = outer.map(
    (name) => sql`${column} ${fc.constantFrom("=", "=", "<=>", "<")} ${fc.constant(name)}`,
  );
  const condition = conditionOver([...OWN, ...outer], ...links, ...links);
  const on = conditionOver([...LEFT, ...RIGHT, ...outer], key, key, key);
  const other = outer.length > 0 ? fc.oneof(table, sql`${table} WHERE ${condition}`) : table;
  const from = sql`(${query})`;
  const paired = sql`${either} AS a, ${either} AS b, ${either} AS c`;
  return fc.oneof(
    sql`SELECT ${value} AS a, ${value} AS b, ${value} AS c FROM ${from}`,
    sql`SELECT * FROM ${from} WHERE ${condition}`,
    sql`SELECT * FROM ${from} WHERE ${condition}`,
    sql`SELECT a, b, sum(c + ${value}) AS c FROM ${from} GROUP BY ${fc.constantFrom("a, b", "ROLLUP(a, b)")}`,
    sql`SELECT min(a) AS a, count(*) AS b, max(c + ${value}) AS c FROM ${from}`,
    sql`SELECT * FROM ${from} ORDER BY ${value} + 0 DESC, a, b, c LIMIT 3 OFFSET ${fc.constantFrom("0", "1")}`,
    sql`SELECT a, b, sum(c) OVER (PARTITION BY ${column} ORDER BY ${column}) AS c FROM ${from}`,
    sql`SELECT a, b, explode(if(${condition}, array(c, 1), NULL)) AS c FROM ${from}`,
    sql`${from} ${fc.constantFrom("UNION ALL", "UNION", "EXCEPT ALL", "INTERSECT")} (${other})`,
    sql`SELECT ${paired} FROM ${from} l ${fc.constantFrom("", "LEFT", "RIGHT", "FULL")} JOIN (${other}) r ON ${on}`,
    sql`SELECT * FROM ${from} l ${fc.constantFrom("SEMI", "ANTI")} JOIN (${other}) r ON ${on}`,
    sql`WITH q AS ${from} SELECT ${paired} FROM q l, q r WHERE ${on}`,
    sql`SELECT ${paired} FROM ${from} l, range(2), (${other}) r WHERE ${key} AND id = r.a`,
    sql`SELECT a, l.b, r.c FROM ${from} l ${fc.constantFrom("", "LEFT", "FULL")} JOIN (${other}) r USING (a) WHERE ${on}`,
  );
}

/** SQL of four steps over small tables. Every step gives the integer columns a, b and c. */
export const anyQuery: Text = queryOver(queryOver(queryOver(queryOver(table))));

const OUTER = ["o.x", "o.y"];

/** The same of three steps, any of which may use `o.x` and `o.y`. */
export const anySubquery: Text = queryOver(queryOver(queryOver(table, OUTER), OUTER), OUTER);

/** Five tables in joins of any type, under a filter. */
export const anyJoin: Text = fc
  .array(fc.constantFrom("", "", "", "CROSS", "LEFT", "LEFT", "RIGHT", "FULL", "SEMI", "ANTI"), {
    minLength: 4,
    maxLength: 4,
  })
  .chain((types) => {
    let [from, seen] = [sql`(${table}) t0`, OWN.map((name) => `t0.${name}`)];
    const equal = (a: string[], b: string[]): Text =>
      sql`${fc.constantFrom(...a)} ${fc.constantFrom("=", "=", "=", "<=>", "+ 1 =")} ${fc.constantFrom(...b)}`;
    types.forEach((type, i) => {
      const own = OWN.map((name) => `t${i + 1}.${name}`);
      const on = fc.oneof(
        equal(seen, own),
        sql`${equal(seen, own)} AND ${conditionOver([...seen, ...own])}`,
      );
      from = sql`${from} ${fc.constant(type)} JOIN (${table}) ${fc.constant(`t${i + 1}`)} ${type === "CROSS" ? fc.constant("") : sql`ON ${on}`}`;
      if (type !== "SEMI" && type !== "ANTI") seen = [...seen, ...own];
    });
    const column = fc.constantFrom(...seen);
    const where = fc.oneof(
      fc.constant("true"),
      equal(seen, seen),
      conditionOver(seen, equal(seen, seen)),
    );
    return sql`SELECT ${column} AS a, ${column} AS b, ${column} AS c FROM ${from} WHERE ${where}`;
  });
