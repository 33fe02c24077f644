// A snowflake of shop data, as statements that both engines run.

let draws = 0;

/** An integer below `n` that is scattered by the row's `id`, and unrelated to the other draws. */
function below(n: number): string {
  const salt = ++draws * 7919;
  return `((id * 48271 + ${salt}) % 2147483647 * (id % 65521 + ${salt}) % 2147483647 % ${n})`;
}

const label = (name: string, n: number): string => `'${name} ' || ${below(n)}`;

const TABLES: [name: string, rows: number, columns: string][] = [
  ["regions", 6, "'region ' || id AS name"],
  ["countries", 60, "'country ' || id AS name, id % 6 AS region"],
  ["cities", 3000, `'city ' || id AS name, ${below(60)} AS country`],
  ["segments", 8, "'segment ' || id AS name"],
  [
    "customers",
    300_000,
    `${below(3000)} AS city, ${below(8)} AS segment, 18 + ${below(70)} AS age`,
  ],
  ["stores", 400, `${below(3000)} AS city, ${label("format", 4)} AS format`],
  ["suppliers", 5000, `${below(3000)} AS city, ${below(5)} AS rating`],
  ["departments", 12, "'department ' || id AS name"],
  ["categories", 240, "'category ' || id AS name, id % 12 AS department"],
  [
    "products",
    100_000,
    `${below(240)} AS category, ${below(5000)} AS supplier, ${label("colour", 30)} AS colour`,
  ],
  ["days", 3650, "2015 + CAST((id - id % 365) / 365 AS INT) AS year, id % 7 AS weekday"],
  ["promotions", 500, `${label("channel", 5)} AS channel`],
  [
    "sales",
    5_000_000,
    `${below(3650)} AS day, ${below(300_000)} AS customer, ${below(400)} AS store, ${below(100_000)} AS product,
     nullif(${below(501)}, 500) AS promotion, 1 + ${below(9)} AS units, ${below(100_000)} AS cents, ${below(10_000_000)} AS address`,
  ],
  ["refunds", 400_000, `id * 12 + ${below(12)} AS sale, ${label("reason", 10)} AS reason`],
  ["blocks", 100_000, `id * 100 AS low, id * 100 + ${below(100)} AS high, ${below(60)} AS country`],
];

export const WAREHOUSE: string[] = TABLES.map(
  ([name, rows, columns]) =>
    `CREATE TABLE ${name} AS SELECT id, ${columns} FROM range(${rows}) t(id)`,
);
