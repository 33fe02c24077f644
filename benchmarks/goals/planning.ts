// A snowflake of twenty tables, from SQL text to its physical plan: the first time, and later.
import { createSession } from "foldframe";
import { WAREHOUSE_CASES } from "../cases/warehouse";
import { WAREHOUSE } from "../data/warehouse";
import { median, reply } from "../process";

const session = createSession();
for (const statement of WAREHOUSE) session.sql(statement);
const { foldframe: sql } = WAREHOUSE_CASES.find(({ name }) => name === "star-twenty-tables")!;
const [first, ...later] = Array.from({ length: 41 }, () => {
  const start = performance.now();
  session.sql(`EXPLAIN ${sql}`);
  return performance.now() - start;
});
session.stop();
reply([first, median(later)]);
