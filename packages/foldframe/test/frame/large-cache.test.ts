import { tableOfFrame } from "@foldframe/core/api";
import { valuesOf } from "@foldframe/core/data";
import { col, LongType, udf } from "foldframe";
import { errorOf, testSession } from "../../../../test/support/session";

const ROWS = 100_000;
const QUERY = `
  SELECT int(id) - 7 AS i, nullif(id % 9, 4) AS gaps, 4611686018427387904 + id AS wide,
    concat('s', int(id / 30)) AS text, nullif(string(id % 3), '1') AS few, array(id) AS list
  FROM range(${ROWS})`;

function tableOn(threads: number) {
  const frame = testSession({ threads }, { parallelRows: 0, morselRows: 50_000 }).sql(QUERY);
  const { columns, domains } = tableOfFrame(frame.state, "");
  const types = frame.state.relation.plan.output.map(({ type }) => type);
  return { domains, values: columns.map((column, i) => String(valuesOf(column, types[i]))) };
}

test("columns that workers join have the values and ranges of those joined here", () => {
  const expected = tableOn(1);
  expect(expected.domains.slice(0, 2)).toEqual([
    { min: -7, max: ROWS - 8, hasNull: false },
    { min: 0, max: 8, hasNull: true },
  ]);
  for (const threads of [2, 3]) expect(tableOn(threads)).toEqual(expected);
});

test("count() fills a cache once, and fails after stop() as other actions do", () => {
  const session = testSession();
  let calls = 0;
  const seen = udf((id: number) => (calls++, id), LongType);
  const frame = session
    .range(5)
    .select(seen(col("id")).alias("id"))
    .cache();
  expect([frame.count(), calls]).toEqual([5, 5]);
  expect([frame.count(), frame.collect().length, calls]).toEqual([5, 5, 5]);
  session.stop();
  expect(errorOf(() => frame.count()).code).toBe("SESSION_STOPPED");
  expect(errorOf(() => frame.cache().count()).code).toBe("SESSION_STOPPED");
});

test("a stopped session does not count rows that it was given", () => {
  const session = testSession();
  const frame = session.createDataFrame([{ a: 1 }]);
  session.stop();
  expect(errorOf(() => frame.cache().count()).code).toBe("SESSION_STOPPED");
});
