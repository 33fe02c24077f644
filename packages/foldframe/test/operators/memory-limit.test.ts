import { errorOf, testSession } from "../../../../test/support/session";

const session = testSession({ threads: 2, memoryLimit: 10_000 }, { parallelRows: 1 });

test.each([
  ["Sort", "SELECT id FROM range(50000) ORDER BY -id"],
  ["Join", "SELECT * FROM range(50000) a JOIN range(50000) b USING (id)"],
  ["Window", "SELECT row_number() OVER (ORDER BY id) FROM range(50000)"],
])("%s is named when workers read more for it than fits", (operator, sql) => {
  expect(errorOf(() => session.sql(sql).collect()).message).toContain(`${operator} needs more`);
});
