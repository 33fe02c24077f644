import type { Case } from "./case";

/** The tables from the city in `column` out to its region, with names that end in `tag`. */
const place = (tag: string): string =>
  `cities city${tag}, countries country${tag}, regions region${tag}`;
const located = (column: string, tag: string): string =>
  `${column} = city${tag}.id AND city${tag}.country = country${tag}.id AND country${tag}.region = region${tag}.id`;

const STAR: Record<string, string> = {
  plain: `SELECT format, colour, sum(cents) FROM sales s JOIN stores t ON s.store = t.id
    JOIN products p ON s.product = p.id JOIN days d ON s.day = d.id GROUP BY ALL`,
  "facts-last": `SELECT g.name, sum(units) FROM segments g, days d, stores t, customers c, sales s
    WHERE s.day = d.id AND s.store = t.id AND s.customer = c.id AND c.segment = g.id
    AND year = 2020 AND format = 'format 1' AND age < 30 GROUP BY ALL`,
  snowflake: `SELECT country1.name, sum(cents) FROM ${place("1")}, departments e, categories k, products p, customers c, sales s
    WHERE s.customer = c.id AND ${located("c.city", "1")} AND s.product = p.id AND p.category = k.id
    AND k.department = e.id AND e.name = 'department 3' AND region1.name = 'region 2' GROUP BY ALL`,
  "twenty-tables": `SELECT region2.name AS sold, region3.name AS made, channel, count(*), sum(cents)
    FROM ${["1", "2", "3"].map(place).join()}, departments e, categories k, segments g, promotions m, days d,
    suppliers u, stores t, products p, customers c, refunds r, sales s
    WHERE ${located("c.city", "1")} AND ${located("t.city", "2")} AND ${located("u.city", "3")}
    AND s.customer = c.id AND s.store = t.id AND s.product = p.id AND s.day = d.id AND s.promotion = m.id
    AND r.sale = s.id AND p.supplier = u.id AND p.category = k.id AND k.department = e.id AND c.segment = g.id
    AND region1.name IN ('region 0', 'region 1') AND e.name <> 'department 0' AND weekday < 5 GROUP BY ALL`,
  cycle: `SELECT region1.name, sum(cents) FROM sales s, customers c, stores t, ${place("1")}, ${place("2")}
    WHERE s.customer = c.id AND s.store = t.id AND ${located("c.city", "1")} AND ${located("t.city", "2")}
    AND country1.id = country2.id GROUP BY ALL`,
  outer: `SELECT channel, reason, count(*) FROM sales s LEFT JOIN refunds r ON r.sale = s.id
    LEFT JOIN promotions m ON s.promotion = m.id JOIN products p ON s.product = p.id
    WHERE colour = 'colour 7' GROUP BY ALL`,
  branches: `SELECT count(*), sum(cents) FROM sales s, products p, customers c
    WHERE s.product = p.id AND s.customer = c.id AND colour = 'colour 1' AND age < 25 AND units > 5
    OR s.product = p.id AND s.customer = c.id AND colour = 'colour 2' AND age > 80 AND units < 3`,
  correlated: `SELECT count(*), sum(cents) FROM sales s JOIN products p ON s.product = p.id
    WHERE category = 17 AND cents > (SELECT avg(cents) FROM sales WHERE product = p.id)
    AND NOT EXISTS (SELECT 1 FROM refunds WHERE sale = s.id)`,
  twice: `WITH yearly AS (SELECT store, year, sum(cents) AS total FROM sales s JOIN days d ON s.day = d.id GROUP BY ALL)
    SELECT count(*), sum(b.total - a.total) FROM yearly a JOIN yearly b ON a.store = b.store AND a.year + 1 = b.year
    WHERE b.total > a.total`,
  lateral: `SELECT count(*), sum(cents) FROM stores t,
    LATERAL (SELECT cents FROM sales WHERE store = t.id ORDER BY cents DESC LIMIT 3) WHERE format = 'format 2'`,
};

const RANGES: Record<string, string> = {
  between:
    "SELECT country, count(*), sum(cents) FROM sales JOIN blocks ON address BETWEEN low AND high GROUP BY ALL",
  overlap:
    "SELECT count(*), sum(cents) FROM sales JOIN blocks ON address <= high AND address + units * 20 >= low",
};

function family(name: string, queries: Record<string, string>, target?: number): Case[] {
  return Object.entries(queries).map(([query, sql]) => ({
    name: `${name}-${query}`,
    family: name,
    data: "warehouse",
    foldframe: sql,
    duckdb: sql,
    keys: 0,
    collects: true,
    target,
  }));
}

export const WAREHOUSE_CASES: Case[] = [...family("star", STAR), ...family("ranges", RANGES, 2)];
