import { join } from "node:path";
import { aggregator, col, sum, udaf } from "foldframe";
import { errorOf, testSession } from "../../../test/support/session";
import { average, LegacyAverage, Span } from "./examples";
import { endless, exiting, rowsOnWorkers, Scaled } from "./fixtures/imported";

const MODULE = join(__dirname, "fixtures/imported.ts");
const session = testSession({ threads: 2 }, { parallelRows: 1, batchRows: 16 });
const ids = session.range(200);
const over = (f) => ids.agg(f(col("id")).alias("v"));
const valueOf = (f) => over(f).first().v;
const summing = { zero: () => 0, merge: (a, b) => a + b, finish: (total) => total };

beforeEach(() => jest.spyOn(console, "log").mockImplementation(() => {}));

test("explain shows both phases, and where the function runs", () => {
  const plan = ids.groupBy("id").agg(udaf(average)("id")).explain();
  expect(plan).toMatch(/Aggregate final: .*\n.*Aggregate partial: .*on 2 worker threads/);
  expect(plan).toContain("average: runs on worker threads, sent as source.");
});

test("a closure runs on the calling thread, and explain names its variable", () => {
  let rate;
  const f = udaf(
    aggregator({ ...summing, reduce: (total, x: number) => total + x * (rate ??= 3) }),
  );
  expect(valueOf(f)).toBe(19_900 * 3);
  expect(over(f).explain()).toMatch(/runs on the calling thread, because .*rate/);
});

test("a variable that hides a global is seen, even if the two differ only on late rows", () => {
  const Math = { abs: (x) => (x < 100 ? x : 0) };
  const f = udaf(aggregator({ ...summing, reduce: (total, x: number) => total + Math.abs(x) }));
  expect(valueOf(f)).toBe(4950);
  expect(over(f).explain()).toMatch(/calling thread, because .*outer variable `Math`/);
});

test("a copy that differs from the original on the first rows is not used", () => {
  class Weighted {
    constructor(weight) {
      Object.assign(this, summing, { weight });
    }
    reduce = (total) => total + (this as any).weight;
  }
  const f = udaf(Object.assign(new Weighted(1), { reduce: new Weighted(2).reduce }) as any);
  expect(valueOf(f)).toBe(400);
  expect(over(f).explain()).toMatch(/calling thread, because a copy .* gave another result/);
});

test("a state that turns out not to be plain data is computed on the calling thread", () => {
  const f = udaf(
    aggregator({
      zero: () => ({ total: 0, late: null }),
      reduce: (b, x: number) => ({ total: b.total + x, late: x > 150 ? () => 1 : b.late }),
      merge: (a, b) => ({ total: a.total + b.total, late: b.late ?? a.late }),
      finish: (b) => b.total + (b.late ? b.late() : 0),
    }),
  );
  expect(valueOf(f)).toBe(19_901);
  expect(over(f).explain()).toMatch(/not plain data.*bufferEncoder/);
});

test("an instance of a class as a state keeps its methods", () => {
  const f = udaf({
    zero: () => new Span(),
    reduce: (span, x: number) => span.widen(x, x),
    merge: (a, b) => a.widen(b.low, b.high),
    finish: (span) => span.high - span.low,
  });
  expect(valueOf(f)).toBe(199);
});

test("a function from a module is imported by the workers", () => {
  expect(valueOf(udaf(rowsOnWorkers))).toBe(0);
  expect(valueOf(udaf(rowsOnWorkers).fromModule(MODULE, "rowsOnWorkers"))).toBe(200);
});

test("an exported class stands only for an instance made without arguments", () => {
  expect(valueOf(udaf(new Scaled()).fromModule(MODULE, "Scaled"))).toBe(19_900);
  const doubled = udaf(new Scaled(2)).fromModule(MODULE, "Scaled");
  expect(errorOf(() => valueOf(doubled)).message).toMatch(/"factor". Export an instance/);
});

test("an exception on a worker keeps its class's name and its fields", () => {
  const reduce = (total, x) => {
    if (x === 170) throw Object.assign(new RangeError("too big"), { limit: 169 });
    return total;
  };
  const f = udaf(aggregator({ name: "picky", ...summing, reduce }));
  const error = errorOf(() => ids.groupBy(col("id").mod(100).alias("k")).agg(f("id")).collect());
  expect(error.message).toMatch(/picky failed in reduce in group \{.*: 70\}: too big/);
  expect(error.cause).toMatchObject({ name: "RangeError", message: "too big", limit: 169 });
});

test("an exception in merge names that phase", () => {
  class Unmergeable extends LegacyAverage {
    merge() {
      throw new Error("no merge");
    }
  }
  expect(errorOf(() => valueOf(udaf(new Unmergeable()))).message).toMatch(
    /failed in merge: no merge/,
  );
});

test("a worker that dies gives an error, and the next query works", async () => {
  const f = udaf(exiting).fromModule(MODULE, "exiting");
  expect(errorOf(() => valueOf(f)).message).toMatch(/WORKER_DIED.*exited with code 3/);
  await expect(over(f).collectAsync()).rejects.toMatchObject({ code: "WORKER_DIED" });
  expect(valueOf(sum)).toBe(19_900);
});

test("an abort frees the workers, even from a loop that never ends", async () => {
  const stuck = over(udaf(endless).fromModule(MODULE, "endless"));
  await expect(stuck.collectAsync({ signal: AbortSignal.timeout(300) })).rejects.toMatchObject({
    code: "ABORTED",
  });
  expect(valueOf(sum)).toBe(19_900);
});

test("many queries can wait on one pool", async () => {
  const sizes = Array.from({ length: 20 }, (_, i) => 50 + i);
  const query = (n) => session.range(n).agg(sum("id").alias("v")).collectAsync();
  const pending = Promise.all(sizes.map(query));
  expect(valueOf(sum)).toBe(19_900);
  expect(await pending).toEqual(sizes.map((n) => [{ v: (n * (n - 1)) / 2 }]));
});
