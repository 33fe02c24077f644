import { aggregator, Aggregator, col, Encoders, udaf } from "foldframe";
import { errorOf, testSession } from "../../../../test/support/session";
import { withoutCompiling } from "../../../core/src/data/codegen/compile";
import { average, list } from "../examples";

const session = testSession();
const numbers = (...xs) =>
  session.createDataFrame(
    xs.map((x) => ["g", x]),
    "team STRING, sales BIGINT",
  );
const only = (frame) => Object.values(frame.first())[0];
const summing = { zero: () => 0, merge: (a, b) => a + b, finish: (total) => total };
const total = aggregator({ ...summing, reduce: (sum, x: number) => sum + x });

describe("inputs", () => {
  test("a null is an error that names the column, the group and both remedies", () => {
    const grouped = numbers(4, null, 8).groupBy("team");
    expect(errorOf(() => grouped.agg(udaf(average)("sales")).collect()).message).toBe(
      '[NULL_INPUT] average got null from "sales" in group {team: "g"}. ' +
        "Use .skipNulls(), or Encoders.nullable().",
    );
  });

  test("skipNulls drops the row, and a nullable encoder lets it through", () => {
    expect(only(numbers(4, null, 8).agg(udaf(average).skipNulls()("sales")))).toBe(6);
    const nulls = aggregator({ ...summing, reduce: (n, x) => n + Number(x === null) });
    const counted = udaf(nulls, Encoders.nullable(Encoders.long));
    expect(only(numbers(4, null, null).agg(counted("sales")))).toBe(2);
  });

  test("several arguments arrive as a tuple, or as a record under a product encoder", () => {
    const rows = [
      [10, 0, 2],
      [20, 5, 1],
      [null, 0, 4],
    ];
    const frame = session.createDataFrame(rows, "a INT, b INT, c INT");
    const ofTuple = aggregator({ ...summing, reduce: (s, [a, b, c]) => s + (a - b) * c });
    const ofRecord = aggregator({ ...summing, reduce: (s, r: any) => s + (r.x - r.y) * r.z });
    const { double } = Encoders;
    const spread = udaf(
      ofRecord,
      Encoders.product({ x: double, y: double, z: double }),
    ).skipNulls();
    expect(only(frame.agg(udaf(ofTuple).skipNulls()("a", "b", "c")))).toBe(35);
    expect(only(frame.agg(spread("a", "b", "c")))).toBe(35);
    expect(errorOf(() => frame.agg(spread("a", "b"))).message).toMatch(
      /takes 3 arguments.*given 2/,
    );
  });

  test("a struct fills a record by name, whatever the order of its fields", () => {
    const frame = session.createDataFrame([{ sale: { cost: 1, price: 5 } }]);
    const margin = aggregator({ ...summing, reduce: (s, r: any) => s + r.price - r.cost });
    const sale = Encoders.product({ price: Encoders.double, cost: Encoders.double });
    expect(only(frame.agg(udaf(margin, sale)("sale")))).toBe(4);
  });

  test("an encoder casts its argument, or refuses a type that cannot be cast", () => {
    const frame = session.createDataFrame([{ text: "2.5", flag: true }]);
    expect(only(frame.agg(udaf(total, Encoders.double)("text")))).toBe(2.5);
    expect(errorOf(() => frame.agg(udaf(total, Encoders.double)("flag"))).code).toMatch(
      /DATATYPE_MISMATCH/,
    );
  });

  test("a decimal arrives as a double", () => {
    const frame = session.createDataFrame([["1.25"], ["2.50"]], "d DECIMAL(4,2)");
    expect(only(frame.agg(udaf(total)("d")))).toBe(3.75);
  });

  test("a long past 2^53 is never rounded", () => {
    const frame = numbers(2n ** 60n, 1);
    for (const rounding of [udaf(total), udaf(total, Encoders.long)]) {
      expect(errorOf(() => frame.agg(rounding("sales")).collect()).message).toMatch(
        /Encoders.bigint or getBigInt/,
      );
    }
    const { bigint } = Encoders;
    const exact = aggregator({
      ...total,
      zero: () => 0n,
      bufferEncoder: bigint,
      outputEncoder: bigint,
    });
    expect(only(frame.agg(udaf(exact, bigint)("sales")))).toBe(2n ** 60n + 1n);
  });

  test("no rows give finish(zero()) without keys, and no rows with them", () => {
    const none = numbers(5).filter(col("sales").gt(9));
    expect(none.agg(udaf(list)("sales").alias("all")).collect()).toEqual([{ all: [] }]);
    expect(none.groupBy("team").agg(udaf(list)("sales")).collect()).toEqual([]);
  });
});

describe.each([
  ["compiled", (action) => action()],
  ["plain", withoutCompiling],
])("states, with %s loops", (_, run) => {
  const failure = (changes) =>
    errorOf(() =>
      run(() =>
        numbers(1, 2)
          .groupBy("team")
          .agg(udaf({ ...average, ...changes })("sales"))
          .collect(),
      ),
    );

  test("a field that the encoder lacks is an error", () => {
    expect(failure({ zero: () => ({ sum: 0, count: 0, max: 0 }) }).message).toMatch(/zero.*"max"/);
    expect(failure({ reduce: (b, x) => ({ ...b, max: x }) }).message).toMatch(/reduce.*"max"/);
    const live = Encoders.product({
      sum: Encoders.nullable(Encoders.double),
      count: Encoders.long,
    });
    expect(failure({ reduce: (b, x) => ({ ...b, max: x }), bufferEncoder: live }).message).toMatch(
      /reduce.*"max"/,
    );
  });

  test("a field of the wrong type is an error that names it", () => {
    const error = failure({ reduce: (b) => ({ sum: b.sum, count: 0.5 }) });
    expect(error.code).toBe("INVALID_STATE");
    expect(error.message).toContain("the state.count is 0.5, not of type bigint");
  });

  test("a wrong type is caught long after the first rows", () => {
    const late = udaf({ ...average, reduce: (b, x) => ({ sum: x === 4000 ? "x" : 0, count: 0 }) });
    const error = errorOf(() => run(() => session.range(5000).agg(late("id")).collect()));
    expect(error.message).toContain('the state.sum is "x"');
  });

  test.each([average.bufferEncoder, undefined])("reduce must return the state", (bufferEncoder) => {
    expect(failure({ reduce: () => {}, bufferEncoder }).message).toMatch(/returned nothing/);
    expect(failure({ reduce: async (b) => b, bufferEncoder }).message).toMatch(/Promise/);
  });

  test.each(["zero", "reduce", "finish"])("an exception in %s is the cause", (phase) => {
    const cause = new RangeError("no good");
    const error = failure({
      [phase]: () => {
        throw cause;
      },
    });
    expect(error.message).toBe(
      `[FAILED_EXECUTE_UDF] average failed in ${phase} in group {team: "g"}: no good`,
    );
    expect(error.cause).toBe(cause);
  });

  test("a result that is not a number names outputEncoder", () => {
    expect(failure({ finish: () => "many" }).message).toMatch(/"many".*outputEncoder/);
    expect(failure({ outputEncoder: Encoders.int }).message).toMatch(/1.5.*outputEncoder/);
  });

  test.each([list.bufferEncoder, undefined])("one shared zero is not shared", (bufferEncoder) => {
    const EMPTY = [];
    const shared = udaf({ ...list, zero: () => EMPTY, bufferEncoder });
    const frame = session
      .createDataFrame([
        ["a", 1],
        ["b", 2],
        ["a", 3],
      ])
      .toDF("k", "x");
    expect(run(() => frame.groupBy("k").agg(shared("x").alias("xs")).collect())).toEqual([
      { k: "a", xs: [1, 3] },
      { k: "b", xs: [2] },
    ]);
    expect(EMPTY).toEqual([]);
  });

  test("the names of fields are only names", () => {
    const names = ["__proto__", 'a"; throw 1; //'];
    const state = (n) => Object.fromEntries(names.map((name) => [name, n]));
    const odd = aggregator({
      zero: () => state(0),
      reduce: (b, x: number) => state(b[names[0]] + x),
      merge: (a, b) => state(a[names[0]] + b[names[0]]),
      finish: (b) => b[names[1]],
      bufferEncoder: Encoders.product(state(Encoders.long)),
    });
    expect(run(() => only(numbers(1, 2).agg(udaf(odd)("sales"))))).toBe(3);
  });
});

test("a custom encoder converts by partition and not by row", () => {
  let conversions = 0;
  const count = (x) => (conversions++, x);
  const counted = udaf({ ...total, bufferEncoder: Encoders.custom(Encoders.long, count, count) });
  const frame = testSession({ threads: 4 }, { parallelRows: 1 }).range(10_000);
  expect(only(frame.agg(counted("id")))).toBe(49_995_000);
  expect(conversions).toBeLessThanOrEqual(8);
});

test("a deterministic call is computed once, and a nondeterministic one each time", () => {
  const callsOf = (modify) => {
    let calls = 0;
    const f = modify(udaf({ ...total, reduce: (sum, x) => (calls++, sum + x) }));
    numbers(1, 2, 3).agg(f("sales").alias("a"), f("sales").alias("b")).collect();
    return calls;
  };
  expect(callsOf((f) => f)).toBe(3);
  expect(callsOf((f) => f.asNondeterministic())).toBe(6);
});

describe("a class", () => {
  class TopEarner extends Aggregator<any, any, any> {
    zero = () => ({ name: "", salary: 0 });
    reduce = (best, { name, salary }) => this.merge(best, { name, salary });
    merge(a, b) {
      return b.salary > a.salary ? b : a;
    }
    finish = (best) => best;
    bufferEncoder = Encoders.product({ name: Encoders.string, salary: Encoders.long });
    outputEncoder = this.bufferEncoder;
  }
  const staff = session
    .createDataFrame(
      [
        ["Andy", 4500],
        ["Berta", 4000],
        ["Ann", 10],
      ],
      "name STRING, salary INT",
    )
    .as(new TopEarner().bufferEncoder);

  test("aggregates a Dataset's rows into a struct", () => {
    expect(staff.select(new TopEarner().toColumn().name("top")).collect()).toEqual([
      { top: { name: "Andy", salary: 4500 } },
    ]);
  });

  test("aggregates by a computed key", () => {
    const byInitial = staff
      .groupByKey((e) => e.name[0])
      .agg(new TopEarner().toColumn().name("top"));
    expect(byInitial.collect().map(({ key, top }) => [key, top.name])).toEqual([
      ["A", "Andy"],
      ["B", "Berta"],
    ]);
  });

  test("names its column as Spark does", () => {
    const top = udaf(new TopEarner(), new TopEarner().bufferEncoder);
    const named = [top, top.distinct, top.withName("Best")].map((f) => f("name", "salary"));
    expect(staff.agg(...named, new TopEarner().toColumn()).columns).toEqual([
      "topearner(name, salary)",
      "topearner(DISTINCT name, salary)",
      "best(name, salary)",
      "TopEarner(Row)",
    ]);
  });
});

test.each([
  [() => udaf(42 as any), /must be an Aggregator.*not 42/],
  [() => udaf(Aggregator as any), /Pass an instance/],
  [() => aggregator({ ...summing } as any), /has no method reduce/],
  [() => udaf({ ...total, bufferEncoder: "long" } as any), /bufferEncoder must be an encoder/],
  [() => udaf(total, "long" as any), /inputEncoder must be an encoder/],
])("a faulty definition is refused at once", (define, message) => {
  expect(errorOf(define).message).toMatch(message);
});
