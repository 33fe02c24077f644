import type { DataFrame } from "foldframe";
import { errorOf, testSession } from "../../../../test/support/session";

export const session = testSession();

session.sql(`CREATE TEMPORARY VIEW crops AS SELECT * FROM VALUES
  ('north', 'oats', 10), ('north', 'rye', 30), ('south', 'oats', 5), ('south', 'oats', NULL),
  (NULL, 'rye', 7) AS t(farm, crop, tons)`);
session.sql(`CREATE TEMPORARY VIEW farms AS SELECT * FROM VALUES
  ('north', 'Ada'), ('south', 'Bo'), ('west', 'Cy') AS t(farm, owner)`);

/** The rows of a query or a frame as arrays, in the order in which they come. */
export function rowsOf(query: string | DataFrame<any>): unknown[][] {
  const frame = typeof query === "string" ? session.sql(query) : query;
  const names = frame.columns.map((_: string, i: number) => `c${i}`);
  return frame
    .toDF(...names)
    .collect()
    .map((row: object) => Object.values(row));
}

/** The same, in an order that does not depend on the plan. */
export function sortedRowsOf(query: string | DataFrame<any>): unknown[][] {
  return rowsOf(query).sort((a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1));
}

/** The code with which `sql` is refused, before any row is read. */
export function refusalOf(sql: string): string {
  return errorOf(() => session.sql(sql)).code;
}
