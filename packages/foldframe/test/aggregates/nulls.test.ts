import { avg, count, sum } from "foldframe";
import { testSession } from "../../../../test/support/session";

const session = testSession();

test("nulls count the same with and without groups", () => {
  const frame = session.fromColumns({ k: ["p", "p", "p"], x: [6, null, 12] });
  const columns = [avg("x").alias("mean"), count("x").alias("values"), count("*").alias("rows")];
  const expected = [{ mean: 9, values: 2, rows: 3 }];
  expect(frame.agg(...columns).collect()).toEqual(expected);
  expect(
    frame
      .groupBy("k")
      .agg(...columns)
      .drop("k")
      .collect(),
  ).toEqual(expected);
});

test("a group of nulls sums to null, not to 0", () => {
  const frame = session.fromColumns({ k: ["p", "p", "q"], x: [null, null, 0] });
  expect(frame.groupBy("k").agg(sum("x").alias("total")).orderBy("k").collect()).toEqual([
    { k: "p", total: null },
    { k: "q", total: 0 },
  ]);
});
