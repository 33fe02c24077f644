import { optimize } from "@foldframe/core/planner";
import { optimized, planOf, run, settings } from "./plans";

const rows = "(SELECT id, timestamp_seconds(nullif(id, 3) * 700) AS ts FROM range(12))";

test.each([
  ["struct(id % 2, string(id % 3))", ["long", "string"]],
  ["window(ts, '1 hour')", ["long"]],
  ["id % 2, window(ts, '1 hour', '20 minutes')", ["long", "long"]],
  ["if(id > 2, struct(id % 2), NULL)", ["struct"]],
])("%s is grouped by keys of the kinds %j", (keys, kinds) => {
  const sql = `SELECT ${keys}, sum(id) FROM ${rows} GROUP BY ${keys}`;
  expect(optimized(sql, "aggregate")[0].keys.map((key) => key.type.kind)).toEqual(kinds);
  expect(run(optimize(planOf(sql), settings))).toEqual(run(planOf(sql)));
});
