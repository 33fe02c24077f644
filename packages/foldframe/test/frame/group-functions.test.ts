import { col, desc, Encoders } from "foldframe";
import { errorOf, testSession } from "../../../../test/support/session";

const { array, double, int, long, nullable, product, string } = Encoders;
beforeAll(() => jest.spyOn(console, "log").mockImplementation(() => {}));
const session = testSession();
const visits = session.createDataFrame([
  { user: "ann", page: "home", at: 3 },
  { user: "bo", page: "home", at: 1 },
  { user: "ann", page: "cart", at: 1 },
  { user: "ann", page: "pay", at: 3 },
]);
const byUser = visits.groupByKey((visit) => visit.user);

test("mapGroups gets each key with its rows, in input order", () => {
  const paths = byUser.mapGroups(
    (user, rows) => ({ user, path: rows.map((row) => row.page) }),
    product({ user: string, path: array(string) }),
  );
  expect(paths.orderBy("user").collect()).toEqual([
    { user: "ann", path: ["home", "cart", "pay"] },
    { user: "bo", path: ["home"] },
  ]);
});

test("flatMapGroups takes arrays and generators, and a group may give nothing", () => {
  const later = byUser.flatMapGroups((_, rows) => rows.slice(1).map((row) => row.page), string);
  expect(later.collect()).toEqual(["cart", "pay"]);
  const running = byUser.flatMapGroups(function* (user, rows) {
    let total = 0;
    for (const { at } of rows) yield `${user}${(total += at)}`;
  }, string);
  expect(running.collect().sort()).toEqual(["ann3", "ann4", "ann7", "bo1"]);
});

test("flatMapSortedGroups sorts each group, and ties keep their order", () => {
  const pages = (order) =>
    byUser.flatMapSortedGroups(order, (_, rows) => [rows.map((row) => row.page).join()], string);
  expect(pages("at").collect().sort()).toEqual(["cart,home,pay", "home"]);
  expect(pages([desc("at"), desc("page")]).collect()).toContain("pay,home,cart");
});

test("reduceGroups, mapValues, count and keys", () => {
  const first = byUser.reduceGroups((a, b) => (b.at < a.at ? b : a));
  expect(new Map(first.collect()).get("ann")).toEqual({ user: "ann", page: "cart", at: 1 });
  const pages = byUser.mapValues((visit) => visit.page, string);
  expect(Object.fromEntries(pages.reduceGroups((a, b) => `${a}>${b}`).collect())).toEqual({
    ann: "home>cart>pay",
    bo: "home",
  });
  expect(pages.count().orderBy("key").collect()).toEqual([
    { key: "ann", count: 3 },
    { key: "bo", count: 1 },
  ]);
  expect(pages.keys().collect().sort()).toEqual(["ann", "bo"]);
});

test("keys may be records or null, and no rows make no groups", () => {
  const pairs = visits.groupByKey(
    ({ user, at }) => ({ user, at }),
    product({ user: string, at: int }),
  );
  expect(
    pairs
      .mapGroups((key, rows) => `${key.user}${key.at}:${rows.length}`, string)
      .collect()
      .sort(),
  ).toEqual(["ann1:1", "ann3:2", "bo1:1"]);
  const late = visits.groupByKey((row) => (row.at > 1 ? "late" : null), nullable(string));
  expect(
    late
      .mapGroups((key) => String(key), string)
      .collect()
      .sort(),
  ).toEqual(["late", "null"]);
  const none = visits.limit(0).groupByKey((row) => row.user, string);
  expect(none.mapGroups(() => 1, int).collect()).toEqual([]);
});

test("a failure names the key, and a result that does not fit is refused", () => {
  const failing = byUser.mapGroups((user) => (user === "bo" ? JSON.parse("{") : 1), int);
  expect(errorOf(() => failing.collect()).message).toMatch(/mapGroups failed for the key "bo"/);
  expect(errorOf(() => byUser.mapGroups(() => 0.5, int).collect()).message).toMatch(/its result/);
  expect(errorOf(() => byUser.mapGroups(() => 1, undefined)).message).toMatch(/last argument/);
});

describe("columns that the function cannot see are not read", () => {
  const ann = visits.filter("user = 'ann'").withColumn("other", col("at").plus(1));
  const objects = ann.collect();
  const last = (rows) => rows.at(-1).at;
  test.each([
    [false, (_, rows) => [...rows].sort((a, b) => b.at - a.at)[0].page],
    [false, (_, rows) => Array.from(rows, (row: any) => row.at).join()],
    [
      false,
      (_, rows) =>
        Array.from<any>(rows)
          .reverse()
          .find((row) => row.at < 3)?.page,
    ],
    [false, (_, rows) => rows.map((row, i) => row.at - rows[i && i - 1].at).join()],
    [false, (_, rows) => rows.slice(1).reduce((sum, row) => sum + row.at, 0)],
    [false, (_, rows) => last(rows)],
    [true, (_, rows) => JSON.stringify([...rows].pop())],
    [true, (_, rows) => Object.keys(rows.find((row) => row.at < 3)).length],
    [true, (_, rows) => rows.reduce((a, b) => (a.at < b.at ? a : b)).other],
    [true, (_, rows) => Array.from(rows, (row) => row)[0]["oth" + "er"]],
    [true, (_, rows) => rows.map((_, i, all) => all[i].other).join()],
    [true, (_, rows) => [[...rows]][0][0].other],
  ])("all are needed: %s, by %s", (needsAll, summarise) => {
    const query = ann
      .groupByKey((row) => row.user)
      .mapGroups((key, rows) => String(summarise(key, rows)), string);
    expect(query.collect()).toEqual([String(summarise("ann", [...objects]))]);
    expect(query.explain().includes("other")).toBe(needsAll);
  });
});

test("large and small groups get the same rows on worker threads", () => {
  const checksums = (threads) =>
    testSession({ threads }, { morselRows: 1000, parallelRows: 0 })
      .range(20_000)
      .groupByKey(({ id }) => (id % 2 === 0 ? 0 : id % 101), long)
      .mapGroups((key, rows) => {
        let hash = key;
        for (const { id } of rows) hash = (hash * 31 + id) % 1_000_003;
        return hash;
      }, double)
      .orderBy("value");
  const expected = Array.from({ length: 101 }, (_, key) => key);
  for (let id = 0; id < 20_000; id++) {
    const key = id % 2 === 0 ? 0 : id % 101;
    expected[key] = (expected[key] * 31 + id) % 1_000_003;
  }
  const onWorkers = checksums(2);
  expect(onWorkers.explain()).toMatch(/mapGroups: runs on worker threads/);
  expect(onWorkers.collect()).toEqual(expected.sort((a, b) => a - b));
});

test("flatMap, foreach, reduce and tail take a frame's rows in order", () => {
  expect(
    visits
      .flatMap((row) => (row.at > 1 ? [...row.user] : []), string)
      .collect()
      .join(""),
  ).toBe("annann");
  const seen: string[] = [];
  visits.foreach((row) => seen.push(row.page));
  expect(seen).toEqual(["home", "home", "cart", "pay"]);
  expect(
    visits
      .select("page")
      .as(string)
      .reduce((a, b) => a + b),
  ).toBe("homehomecartpay");
  expect(errorOf(() => visits.limit(0).reduce((a) => a)).message).toMatch(/no rows|empty/);
  expect(visits.tail(2).map((row) => row.page)).toEqual(["cart", "pay"]);
  expect([visits.tail(0), visits.tail(9)]).toEqual([[], visits.collect()]);
});
