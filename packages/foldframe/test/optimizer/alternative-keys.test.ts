import { optimize } from "@foldframe/core/planner";
import { optimized, planOf, run, settings } from "./plans";

const table = "(SELECT id, nullif(id % 5, 2) AS x, nullif(id % 7, 3) AS y FROM range(40))";

test.each(["INNER", "ANTI"])(
  "a %s join on either of two keys has a key for each, and gives no pair twice",
  (type) => {
    const on = "(a.x = b.x AND b.id < 9 OR a.y = b.y) AND a.id > b.id + 3";
    const sql = `SELECT * FROM ${table} a ${type} JOIN ${table} b ON ${on}`;
    expect(optimized(sql, "join").map(({ keys }) => keys.length)).toEqual([1, 1]);
    expect(run(optimize(planOf(sql), settings))).toEqual(run(planOf(sql)));
  },
);
