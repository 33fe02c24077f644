import { col, rand } from "foldframe";
import { testSession } from "../../../../test/support/session";

const session = testSession({ threads: 2 }, { parallelRows: 100, morselRows: 100 });

test("a frame that is split on a random column has each row in one part", () => {
  const frame = session.range(2000).withColumn("r", rand());
  const parts = [col("r").lt(0.5), col("r").geq(0.5)].map((test) =>
    frame
      .filter(test)
      .collect()
      .map(({ id }) => id),
  );
  expect(parts.flat().sort((a, b) => a - b)).toEqual([...Array(2000).keys()]);
  expect(parts[0].length).toBeGreaterThan(800);
});

test.each(["rand()", "randn()", "uuid()"])(
  "%s is the same in each action, and new in each call and step",
  (call) => {
    const make = () => session.range(500).selectExpr(call, `${call} AS other`);
    const frame = make();
    expect([frame.columns[0], frame.collect()]).toEqual([call, frame.collect()]);
    expect(
      new Set([frame, make()].flatMap((each) => each.collect().flatMap(Object.values))).size,
    ).toBe(2000);
  },
);

test("a UUID has the form of version 4", () => {
  expect(session.sql("SELECT uuid() AS u").first().u).toMatch(
    /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/,
  );
});
