// A filter, an expression and a group-by over a hundred rows, from SQL text to objects.
import { createSession } from "foldframe";
import { median, reply } from "../process";

const session = createSession();
const rows = Array.from({ length: 100 }, (_, i) => ({ k: `k${i % 7}`, x: i, y: i / 4 }));
session.createDataFrame(rows).createOrReplaceTempView("t");
const times = Array.from({ length: 3000 }, () => {
  const start = performance.now();
  session
    .sql(
      "SELECT upper(k) AS k, sum(x * y) AS s FROM t WHERE x > 10 AND k <> 'k3' GROUP BY 1 ORDER BY 2",
    )
    .collect();
  return performance.now() - start;
});
reply(median(times));
