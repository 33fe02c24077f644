import { childrenOf, expressionsOf, expressionText, type Expression } from "@foldframe/core/plan";
import { optimize } from "@foldframe/core/planner";
import { DoubleType, udf } from "foldframe";
import { testSession } from "../../../../test/support/session";
import { nodesOf, planOf, settings } from "./plans";

const session = testSession();
let calls = 0;
session.udf.register(
  "seen",
  udf((id: number) => (calls++, id), DoubleType),
);

test.each([
  ["SELECT seen(id) + 1, seen(id) + 2 FROM range(10)", 10],
  ["SELECT sum(seen(id)), max(seen(id) + 1) FROM range(10) GROUP BY seen(id) > 4", 10],
  ["SELECT id FROM range(10) WHERE seen(id) > 2 AND seen(id) < 5", 10],
  ["SELECT seen(id) FROM range(10) WHERE seen(id) > 2", 10],
  ["SELECT if(id < 2, seen(id) + seen(id), 0) FROM range(10)", 4],
])("%s calls the function %s times", (sql, count) => {
  calls = 0;
  session.sql(sql).collect();
  expect(calls).toBe(count);
});

const callsIn = (e: Expression): string[] =>
  e.kind === "attribute" ? [] : [expressionText(e), ...childrenOf(e).flatMap(callsIn)];

test.each([
  ["split(md5(s), 'a')[0], length(md5(s))", "md5(CAST(col1 AS BINARY))", 1],
  ["n * n + 1, n * n + 2", "(col2 * col2)", 2],
])("of %s, only what is costly is computed once", (items, call, count) => {
  const plan = optimize(
    planOf(`SELECT ${items} FROM (FROM VALUES ('a', 1) t(s, n) LIMIT 1)`),
    settings,
  );
  const texts = nodesOf(plan).flatMap(expressionsOf).flatMap(callsIn);
  expect(texts.filter((text) => text === call)).toHaveLength(count);
});
