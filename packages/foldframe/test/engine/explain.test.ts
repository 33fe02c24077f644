import { col, DoubleType, udaf, udf } from "foldframe";
import { errorOf, testSession } from "../../../../test/support/session";

const session = testSession({ threads: 2 }, { parallelRows: 100, morselRows: 100 });
beforeEach(() => jest.spyOn(console, "log").mockImplementation(() => {}));

test("analyze shows the rows and the time of each operator, summed over threads", () => {
  const text = session
    .range(1000)
    .filter("id % 4 = 0")
    .groupBy(col("id").mod(8))
    .count()
    .orderBy("count")
    .explain("analyze");
  const rowsOf = (operator) =>
    Number(new RegExp(`${operator} .*\\((\\d+) rows?, [\\d.]+ ms`).exec(text)?.[1]);
  expect(["Range", "Filter", "Aggregate final:", "Sort"].map(rowsOf)).toEqual([1000, 250, 2, 2]);
  expect(text).toMatch(/Aggregate partial.*2 threads/);
  expect(text).toMatch(/ms in all, and for [\d.]+ ms only one thread could work/);
});

test("a join shows its estimate and the side that it builds, and says when it compares all pairs", () => {
  const plan = (on: string): string =>
    session.sql(`EXPLAIN SELECT * FROM range(3) a JOIN range(5000) b ON ${on}`).first()
      .plan as string;
  expect(plan("a.id = b.id")).toMatch(
    /HashJoin.*builds the second input, expects 3 rows\n.*5000 rows\n.*, 3 rows/,
  );
  expect(plan("a.id < b.id")).toMatch(/RangeJoin inner, where \(id < id\), builds/);
  expect(plan("a.id != b.id")).toMatch(/LoopJoin.*compares all pairs/);
});

test("explain reads no row and fills no cache, and analyze does both", () => {
  let calls = 0;
  const frame = session
    .range(5)
    .select(udf((id: number) => (calls++, id), DoubleType)("id"))
    .cache();
  frame.explain();
  expect(calls).toBe(0);
  frame.explain("analyze");
  frame.collect();
  expect(calls).toBe(5);
});

test("what explain finds out about a state does not outlast it", () => {
  const definition = {
    boxed: true,
    zero() {
      return [this.boxed ? () => 0 : 0];
    },
    reduce: (b) => b,
    merge: (a) => a,
    finish: () => 0,
  };
  const frame = session.range(500).agg(udaf(definition as any)("id"));
  expect(frame.explain()).toMatch(/calling thread, because its state is not plain data/);
  definition.boxed = false;
  expect(frame.explain("analyze")).toContain("2 threads");
});

test("a misspelt mode is refused, and Spark's are taken", () => {
  const frame = session.range(1) as any;
  expect(errorOf(() => frame.explain("analyse")).message).toContain('"analyze"');
  expect([frame.explain(true), frame.explain("extended")]).toEqual([
    frame.explain(),
    frame.explain(),
  ]);
});
