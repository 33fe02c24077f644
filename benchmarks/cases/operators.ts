import type { Case } from "./case";

function both(query: string): Pick<Case, "foldframe" | "duckdb"> {
  return { foldframe: query, duckdb: query };
}

/** A table with a row for each of the 100,000 values of `key`, in no useful order. */
function joined(name: string, key: string): Omit<Case, "family" | "data"> {
  return {
    name,
    setup: `CREATE TABLE by_${key} AS SELECT ${key}, avg(v3) AS w FROM x GROUP BY ${key} ORDER BY w`,
    ...both(`SELECT x.*, w FROM x JOIN by_${key} y ON x.${key} = y.${key}`),
    keys: 6,
    sampleBy: 8,
  };
}

function sliding(width: number, style = "typed"): Omit<Case, "family" | "data"> {
  const over = `OVER (ORDER BY v3 ROWS ${width - 1} PRECEDING)`;
  return {
    name: style === "typed" ? `sliding-${width}` : `sliding-${width}-${style}`,
    foldframe: `SELECT v3, ${style}_average(v3) ${over} AS v FROM x`,
    duckdb: `SELECT v3, avg(v3) ${over} AS v FROM x`,
    keys: 1,
    maxRows: 1_000_000,
  };
}

function numbered(name: string, key: string): Omit<Case, "family" | "data"> {
  const call = `row_number() OVER (PARTITION BY ${key} ORDER BY v3 DESC)`;
  return { name, ...both(`SELECT ${key}, v3, ${call} AS n FROM x`), keys: 2, sampleBy: 1 };
}

export const OPERATOR_CASES: Case[] = [
  joined("join-int", "id6"),
  joined("join-string", "id3"),
  { name: "sort-double", ...both("SELECT * FROM x ORDER BY v3"), keys: 6, sampleBy: 8 },
  { name: "sort-strings", ...both("SELECT * FROM x ORDER BY id1, id3 DESC"), keys: 6, sampleBy: 8 },
  { name: "sort-top", ...both("SELECT v3, v3 AS v FROM x ORDER BY v3 LIMIT 100"), keys: 1 },
  numbered("row-number-few", "id4"),
  numbered("row-number-many", "id6"),
  sliding(10),
  sliding(10_000),
  sliding(10_000, "bare"),
].map((item) => ({ ...item, family: "operators", data: "main", target: 2 }));
