import { aggregator, col, count, Encoders, sum, udf, type Encoder } from "foldframe";
import { errorOf, testSession } from "../../../../test/support/session";

const session = testSession();
const { product, long, double, string, nullable, array } = Encoders;
const df = session.createDataFrame([
  { name: "Ann", pay: 3, extra: 0, homes: [{ zip: 1, floor: 2, city: "Oslo" }] },
  { name: "Bo", pay: 4, extra: null, homes: [] },
]);
const total = aggregator({
  zero: () => 0,
  reduce: (n, row: { pay: number }) => n + row.pay,
  merge: (a, b) => a + b,
  finish: (n) => n,
});

test("fields match by name at any depth, and the columns stay as they are", () => {
  const ds = df.as(product({ homes: array(product({ city: string, zip: string })), PAY: double }));
  expect(ds.filter((row) => row.homes.length > 0).collect()).toEqual([
    { homes: [{ city: "Oslo", zip: "1" }], PAY: 3 },
  ]);
  expect(ds.dtypes).toEqual(df.dtypes);
  expect(ds.toDF().first()).toEqual(df.first());
});

test("rows are the encoder's values, through every step that keeps the columns", () => {
  class Person {
    name = "";
  }
  const people = df.as(Encoders.bean(Person, { name: string }));
  expect(people.orderBy(col("name").desc()).union(people).limit(1).first()).toStrictEqual(
    Object.assign(new Person(), { name: "Bo" }),
  );
  expect(df.select("name", "pay").as(Encoders.tuple(string, Encoders.int)).first()).toEqual([
    "Ann",
    3,
  ]);
  expect(df.select("extra").as(nullable(long)).collect()).toEqual([0, null]);
});

test.each<[Encoder<unknown>, string]>([
  [product({ nam: string }), "UNRESOLVED_COLUMN"],
  [product({ name: long }), "CANNOT_UP_CAST_DATATYPE"],
  [product({ homes: array(product({ street: string })) }), "FIELD_NOT_FOUND"],
  [long, "UNSUPPORTED_DESERIALIZER.FIELD_NUMBER_MISMATCH"],
])("as refuses encoder %# at once", (encoder, code) => {
  expect(errorOf(() => df.as(encoder)).code).toBe(code);
});

test("a value that the encoder cannot hold is an error, never rounded or zero", () => {
  expect(errorOf(() => df.as(product({ extra: long })).collect()).message).toContain(
    "extra is null",
  );
  const big = session.createDataFrame([2n ** 60n]);
  expect(errorOf(() => big.as(long).collect()).message).toContain("Encoders.bigint");
  expect(errorOf(() => big.as(Encoders.int).collect()).code).toBe("CAST_OVERFLOW");
});

test("createDataset and map keep values of any encoder", () => {
  const ds = session.createDataset(
    [{ ids: new Set([1, 2]) }],
    product({ ids: Encoders.set(long) }),
  );
  const sizes = ds.map(
    (row) => ({ size: row.ids.size, ids: [...row.ids] }),
    product({ size: long, ids: array(long) }),
  );
  expect(sizes.collect()).toEqual([{ size: 2, ids: [1, 2] }]);
  expect(sizes.map((row) => `${row.size}!`, string).collect()).toEqual(["2!"]);
});

test("a typed column takes the Dataset's row, or a frame's columns", () => {
  const column = total.toColumn().name("total");
  expect(
    df
      .as(product({ pay: long }))
      .select(column)
      .collect(),
  ).toEqual([{ total: 7 }]);
  expect(df.select("name", "pay").groupBy("name").agg(column).orderBy("name").first()).toEqual({
    name: "Ann",
    total: 3,
  });
});

describe("groupByKey", () => {
  test("puts the key in a column called key", () => {
    const ds = df.as(product({ name: string, pay: long }));
    const byLength = ds
      .groupByKey((row) => row.name.length)
      .agg(total.toColumn().name("total"), count("*").alias("n"));
    expect(byLength.orderBy("key").collect()).toEqual([
      { key: 2, total: 4, n: 1 },
      { key: 3, total: 3, n: 1 },
    ]);
    expect(
      ds
        .groupByKey((row) => ({ rich: row.pay > 0 }))
        .count()
        .first().key,
    ).toEqual({ rich: true });
  });

  test("a late key of another type names the remedy, which works", () => {
    const ids = session.range(1002).as(long);
    const keyOf = (id: number) => (id > 1000 ? 0.5 : 0);
    expect(errorOf(() => ids.groupByKey(keyOf).count().collect()).message).toContain(
      "second argument",
    );
    expect(ids.groupByKey(keyOf, double).agg(sum("id")).count()).toBe(2);
  });
});

test("an encoder without nulls reads an array that may have some, until it meets one", () => {
  const size = udf((list: number[]) => list.length, long, [array(double)]);
  const sizeOf = (list: unknown[]) =>
    session.createDataFrame([{ list }]).select(size("list").alias("n")).first().n;
  expect(sizeOf([1, 2])).toBe(2);
  expect(errorOf(() => sizeOf([1, null])).code).toBe("NOT_NULL_ASSERT_VIOLATION");
});
