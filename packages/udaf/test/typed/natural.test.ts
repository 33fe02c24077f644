import Decimal from "decimal.js";
import {
  aggregator,
  Aggregator,
  checkLaws,
  col,
  count,
  Encoders,
  struct,
  udaf,
  udf,
  Window,
} from "foldframe";
import { RoaringBitmap32 } from "roaring-wasm";
import { TDigest } from "tdigest";
import { errorOf, testSession } from "../../../../test/support/session";

const session = testSession();
const parallel = testSession({ threads: 2 }, { parallelRows: 1, batchRows: 16, morselRows: 50 });
const numbers = (...xs) => session.createDataFrame(xs.map((x, i) => ({ i, x })));
const only = (frame) => Object.values(frame.first())[0];
const summing = { zero: () => 0, merge: (a, b) => a + b, finish: (total) => total };
const ordered = Window.orderBy("i");
const windowed = (frame, code, window) =>
  frame
    .select(udaf(code)("x").over(window).alias("v"))
    .collect()
    .map(({ v }) => v);

beforeEach(() => jest.spyOn(console, "log").mockImplementation(() => {}));

const ZERO = new Decimal(0);
const exactSum = {
  zero: () => ZERO,
  reduce: (total, x) => total.plus(x),
  merge: (a, b) => a.plus(b),
  finish: (total) => total.toNumber(),
};

describe("a zero that is a constant", () => {
  const least = (EMPTY) => ({
    zero: () => EMPTY,
    reduce: (s, x) => (s === EMPTY || x < s.min ? { min: x } : s),
    merge: (a, b) => (a === EMPTY || (b !== EMPTY && b.min < a.min) ? b : a),
    finish: (s) => s.min,
  });

  test.each([Object.freeze({ min: 0 }), { min: 0 }])("keeps its identity", (EMPTY) => {
    expect(only(numbers(5, 7).agg(udaf(least(EMPTY))("x")))).toBe(5);
  });

  test("may be a library's value", () => {
    expect(only(numbers(0, 1, 2).agg(udaf(exactSum)("x")))).toBe(3);
    expect(checkLaws(exactSum, { runs: 5, inputs: [1, 2.5] }).failures).toEqual([]);
  });

  test("is refused if it is both changed and tested for", () => {
    const EMPTY = [];
    const f = udaf({
      ...summing,
      zero: () => EMPTY,
      reduce: (s, x) => (s === EMPTY && s.push(x), s),
    });
    expect(errorOf(() => numbers(1).agg(f("x")).collect()).message).toMatch(
      /changed an object that zero gives/,
    );
  });
});

describe("a state that an encoder would not restore", () => {
  class Mean {
    #n = 0;
    sum = 0;
    add(sum, n) {
      [this.sum, this.#n] = [this.sum + sum, this.#n + n];
      return this;
    }
    get n() {
      return this.#n;
    }
  }
  const mean = {
    zero: () => new Mean(),
    reduce: (m, x: number) => m.add(x, 1),
    merge: (a, b) => a.add(b.sum, b.n),
    finish: (m) => m.sum / m.n,
    bufferEncoder: Encoders.bean(Mean, { sum: Encoders.double }),
  };

  test("gives its answer, but is not saved, and breaks the encoder's law", () => {
    expect(only(parallel.range(3).agg(udaf(mean)("id")))).toBe(1);
    expect(errorOf(() => numbers(1).agg(udaf(mean).state("x")).collect()).message).toMatch(
      /private field #n/,
    );
    expect(checkLaws(mean).failures.map(({ law }) => law)).toEqual(["encoder"]);
  });

  test("is saved if the encoder lists an accessor of its private field", () => {
    class Total {
      #sum = 0;
      get sum() {
        return this.#sum;
      }
      set sum(sum) {
        this.#sum = sum;
      }
    }
    const f = udaf({
      zero: () => new Total(),
      reduce: (t, x: number) => ((t.sum += x), t),
      merge: (a, b) => ((a.sum += b.sum), a),
      finish: (t) => t.sum,
      bufferEncoder: Encoders.bean(Total, { sum: Encoders.double }),
    });
    expect(
      only(numbers(1, 2).groupBy("i").agg(f.state("x").alias("s")).agg(f.mergeStates("s"))),
    ).toBe(3);
  });
});

describe("inputs", () => {
  const digits = "12345678901234567891";
  const wide = session.sql(
    `SELECT CAST('${digits}' AS DECIMAL(38,0)) AS d, 1.50 AS p, CAST(1e20 AS DECIMAL(38,2)) AS round`,
  );
  const echo = udf((x) => String(x), Encoders.string);

  test("a whole decimal that a double would round is refused, at any depth", () => {
    const total = udaf({ ...summing, reduce: (t, x) => t + x });
    for (const query of [
      wide.select(echo("d")),
      wide.select(echo(struct("d"))),
      wide.agg(total("d")),
    ]) {
      expect(errorOf(() => query.collect()).message).toMatch(/UNSAFE_INTEGER.*Encoders.decimal/);
    }
    expect(only(wide.agg(total("round")))).toBe(1e20);
  });

  test("Encoders.decimal is exact text, in and out", () => {
    const last = (outputEncoder) =>
      udaf(
        {
          zero: () => "",
          reduce: (_, x) => x,
          merge: (_, b) => b,
          finish: (s) => s,
          outputEncoder,
        },
        Encoders.decimal,
      );
    expect(only(wide.agg(last(Encoders.string)("d")))).toBe(digits);
    expect(only(wide.agg(last(Encoders.string)("p")))).toBe("1.50");
    expect(only(wide.agg(last(Encoders.decimal(38, 0))("d")))).toBe(digits);
    expect(only(parallel.range(99).agg(last(Encoders.decimal)("id")))).toBe(
      "98.000000000000000000",
    );
    const tiny = session.sql("SELECT 0.0000000000000000001 AS d");
    expect(errorOf(() => only(tiny.agg(last(Encoders.decimal)("d")))).message).toMatch(
      /decimal places/,
    );
  });

  test.each([
    ["a number", { zero: () => 0, reduce: (t, x) => t + x }],
    [
      "a record",
      { zero: () => ({ n: 0, sum: 0 }), reduce: (b, x) => ({ n: b.n + 1, sum: b.sum + x }) },
    ],
    ["a late row", { zero: () => [0], reduce: (b, x) => (x === "99" && (b[0] = x + b[0]), b) }],
    ["a Map", { zero: () => new Map(), reduce: (m, x) => m.set("all", (m.get("all") ?? 0) + x) }],
  ])("text that is added to %s is refused", (_, parts) => {
    const f = udaf({ merge: (a) => a, finish: () => 0, ...parts } as any);
    for (const texts of [session, parallel].map((s) =>
      s.range(100).selectExpr("string(id) AS x"),
    )) {
      expect(errorOf(() => texts.agg(f("x")).collect()).message).toMatch(
        /added the text.*Encoders.double/,
      );
    }
  });

  test("text that only takes the place of a number is let through", () => {
    const f = udaf({
      zero: () => 0,
      reduce: (_, x) => x,
      merge: (a, b) => b,
      finish: String,
      outputEncoder: Encoders.string,
    });
    expect(only(numbers("019", "19", "9").agg(f("x")))).toBe("9");
  });

  const weighed = (row) => row.x * row.w;
  test.each([
    ["a pattern", aggregator({ ...summing, reduce: (t, { x, w }: any) => t + x * w })],
    ["a helper", aggregator({ ...summing, reduce: (t, row) => t + weighed(row) })],
    ["a combinator", aggregator({ ...summing, reduce: (t, x: number) => t + x }).mapInput(weighed)],
  ])("a tuple that %s reads as a record is refused, with remedies that work", (_, code: any) => {
    const frame = session.createDataFrame([{ x: 2, w: 3 }]);
    expect(errorOf(() => only(frame.agg(udaf(code)("x", "w")))).message).toMatch(
      /fields x, w.*tuple \[x, w\]/,
    );
    expect(only(frame.agg(udaf(code)(struct("x", "w"))))).toBe(6);
    expect(
      only(
        frame.agg(
          udaf(code, Encoders.product({ x: Encoders.double, w: Encoders.double }))("x", "w"),
        ),
      ),
    ).toBe(6);
  });

  test.each([
    (t, [x, w]) => t + x * w,
    (t, pair) => t + pair[0] * pair[1],
    (t, pair) => t + Math.max(...pair),
    (t, pair) => (Array.isArray(pair) ? t + pair[0] : t.refuse()),
  ])("checkLaws asks for the inputs of a tuple", (reduce) => {
    expect(errorOf(() => checkLaws({ ...summing, reduce })).message).toContain("`inputs`");
  });
});

describe("a window", () => {
  test("that only grows never merges", () => {
    const smoothed = {
      zero: () => null,
      reduce: (level, x) => (level === null ? x : (level + x) / 2),
      merge: () => 0,
      finish: (level) => level,
    };
    expect(windowed(numbers(10, 20, 40), smoothed, ordered)).toEqual([10, 15, 27.5]);
  });

  class Stack {
    #items = [];
    push(...xs) {
      return (this.#items.push(...xs), this);
    }
    drain() {
      return this.#items.splice(0);
    }
  }
  const pool = [];
  class Handle {
    at = pool.push(0) - 1;
    add(x) {
      return ((pool[this.at] += x), this);
    }
    get sum() {
      return pool[this.at];
    }
  }
  test.each<[string, any]>([
    ["decimal.js", exactSum],
    [
      "tdigest",
      {
        zero: () => new TDigest(),
        reduce: (d, x) => (d.push(x), d),
        merge: (a, b) => (a.push_centroid(b.toArray()), a),
        finish: (d) => d.percentile(0.5),
      },
    ],
    [
      "roaring-wasm",
      {
        zero: () => new RoaringBitmap32(),
        reduce: (b, x) => b.add(x),
        merge: (a, b) => a.orInPlace(b),
        finish: (b) => b.size,
      },
    ],
    [
      "a state that finish empties",
      {
        zero: () => new Stack(),
        reduce: (s, x) => s.push(x),
        merge: (a, b) => a.push(...b.drain()),
        finish: (s) => s.drain().length,
      },
    ],
    [
      "a list that finish sorts",
      {
        zero: () => [],
        reduce: (s, x) => (s.push(x), s),
        merge: (a, b) => a.concat(b),
        finish: (s) => s[0] + s.sort()[0],
      },
    ],
    [
      "a handle",
      {
        zero: () => new Handle(),
        reduce: (h, x) => h.add(x),
        merge: (a, b) => a.add(b.sum),
        finish: (h) => h.sum,
      },
    ],
  ])("takes %s", (_, code) => {
    const xs = [3, 1, 4, 1, 5, 9, 2, 6];
    const loop = (back) =>
      xs.map((_, i) =>
        code.finish(
          xs.slice(Math.max(0, i - back), i + 1).reduce((s, x) => code.reduce(s, x), code.zero()),
        ),
      );
    expect(windowed(numbers(...xs), code, ordered)).toEqual(loop(Infinity));
    expect(windowed(numbers(...xs), code, ordered.rowsBetween(-2, 0))).toEqual(loop(2));
  });
});

describe("threads", () => {
  const ids = parallel.range(1000).selectExpr("id", "id % 10 AS k");

  test("see a captured variable as it is at each query", () => {
    let rate = 2;
    const query = ids.agg(udaf({ ...summing, reduce: (t, x: number) => t + x * rate })("id"));
    expect(query.explain()).toContain("runs on worker threads");
    expect(only(query)).toBe(999_000);
    rate = 3;
    expect(only(query)).toBe(1_498_500);
  });

  test("feed an aggregate that cannot travel, which sees each row once and in order", async () => {
    const seen: number[] = [];
    const f = udaf({ ...summing, reduce: (t, x: number) => (seen.push(x), t + x) });
    const query = ids
      .filter("id % 3 = 0")
      .groupBy("k")
      .agg(f("id").alias("v"), count("id").alias("n"))
      .orderBy("k");
    expect(query.explain()).toContain("on the calling thread, fed by 2 worker threads");
    expect((await query.collectAsync())[0]).toEqual({ k: 0, v: 16_830, n: 34 });
    expect(seen).toEqual(Array.from({ length: 334 }, (_, i) => 3 * i));
  });

  test("feed a scalar function that cannot travel", () => {
    const seen: number[] = [];
    const isSmall = udf((x: number) => (seen.push(x), x < 500), Encoders.boolean);
    const query = ids.filter(col("k").eqNullSafe(1).and(isSmall("id"))).agg(count("id"));
    expect(only(query)).toBe(50);
    expect(seen).toEqual(Array.from({ length: 100 }, (_, i) => 10 * i + 1));
    expect(query.explain()).toContain("fed by 2 worker threads");
  });

  test("move rows, where states would cost more", () => {
    const visits = udaf({
      zero: () => [],
      reduce: (list, at) => (list.push({ at }), list),
      merge: (a, b) => a.concat(b),
      finish: (list) => list.length,
    });
    const many = testSession({ threads: 2 }, { parallelRows: 1 })
      .range(60_000)
      .selectExpr("id", "id % 50 AS k");
    expect(many.cache().groupBy("k").agg(visits("id")).explain("analyze")).toContain(
      "passed rows on by key",
    );
    expect(many.selectExpr("id + 1 AS id").agg(visits("id")).explain("analyze")).toContain(
      "workers fed the calling thread",
    );
  });

  test("are not used while a built-in that the code names is patched", () => {
    const f = udaf({ ...summing, reduce: (t, x: number) => t + ([x] as any).doubled() });
    Object.defineProperty(Array.prototype, "doubled", {
      configurable: true,
      value() {
        return 2 * this[0];
      },
    });
    try {
      expect(ids.agg(f("id")).explain()).toMatch(
        /calling thread, because .*Array.prototype.doubled/,
      );
      expect(only(ids.agg(f("id")))).toBe(999_000);
    } finally {
      delete (Array.prototype as any).doubled;
    }
  });
});

test("a class needs no encoders, and a definition may have fields of its own", () => {
  class Total extends Aggregator<number, number, number> {
    zero = summing.zero;
    reduce = (t: number, x: number) => t + x;
    merge = summing.merge;
    finish = summing.finish;
  }
  const scaled = aggregator({
    ...summing,
    k: 5,
    reduce(t, x: number) {
      return t + this.k * x;
    },
  });
  expect(
    numbers(1, 2).agg(udaf(new Total())("x").alias("a"), udaf(scaled)("x").alias("b")).first(),
  ).toEqual({ a: 3, b: 15 });
});
