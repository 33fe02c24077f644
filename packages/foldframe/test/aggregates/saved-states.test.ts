import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import {
  aggregator,
  avg,
  col,
  count,
  Encoders,
  max,
  percentile,
  sum,
  udaf,
  type Column,
} from "foldframe";
import { errorOf, testSession } from "../../../../test/support/session";
import { legacyList, legacyMean, list, mean } from "../../../udaf/test/laws/correct";

const session = testSession();
const rows = session.sql("SELECT id % 3 AS k, id % 4 AS day, id AS x FROM range(40)");
rows.createOrReplaceTempView("rows");
const myMean = udaf(mean);

const stateOf = (column: Column): Uint8Array => rows.agg(column.alias("s")).first().s as Uint8Array;
const holding = (...states: (Uint8Array | null)[]) =>
  session.createDataFrame(
    states.map((s) => [s]),
    "s BINARY",
  );
const twoSteps = (save: string, merge: string) =>
  session.sql(`SELECT ${merge} AS y FROM (SELECT ${save} AS s FROM rows GROUP BY day)`).first().y;

describe("merging saved states gives the one-pass answer", () => {
  const inferred = udaf(aggregator({ ...mean, bufferEncoder: undefined }));
  const kinds = { typed: myMean, legacy: udaf(legacyMean), "no encoder": inferred, avg, count };

  test.each(Object.entries(kinds))("through a JSON file: %s", (_, given) => {
    const f = given as typeof myMean;
    const folder = mkdtempSync(join(tmpdir(), "states-"));
    try {
      rows.groupBy("k", "day").agg(f.state("x").alias("s")).write.json(join(folder, "s.json"));
      const merged = session.read
        .json(join(folder, "s.json"))
        .groupBy("k")
        .agg(f.mergeStates("s").alias("y"));
      expect(merged.orderBy("k").collect()).toEqual(
        rows.groupBy("k").agg(f("x").alias("y")).orderBy("k").collect(),
      );
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

  test("in input order, for a legacy instance", () => {
    const saved = rows.filter("x < 4").groupBy("x").agg(legacyList.state("x").alias("s"));
    expect(saved.orderBy("x").agg(legacyList.mergeStates("s").alias("y")).first().y).toEqual([
      0, 1, 2, 3,
    ]);
  });

  test("in SQL, for a registered aggregate of several arguments", () => {
    const pair = Encoders.tuple(Encoders.double, Encoders.double);
    session.udf.register(
      "MeanProduct",
      udaf(
        mean.mapInput(([a, b]: [number, number]) => a * b),
        pair,
      ),
    );
    expect(twoSteps("meanproduct_state(x, 2)", "MEANPRODUCT_MERGE(s)")).toBe(39);
  });

  test("on workers", () => {
    const parallel = testSession({ threads: 2 }, { parallelRows: 1, batchRows: 16 });
    const saved = parallel.range(600).groupBy(col("id").mod(200).alias("k"));
    const states = saved.agg(myMean.state("id").alias("a"), sum.state("id").alias("b")).cache();
    const merged = states.agg(myMean.mergeStates("a").alias("a"), sum.mergeStates("b").alias("b"));
    expect(merged.collect()).toEqual([{ a: 299.5, b: 179_700 }]);
  });

  test("for no states, and for nulls", () => {
    const merged = holding(null).agg(
      count.mergeStates("s").alias("n"),
      max.mergeStates("s", "string").alias("top"),
    );
    expect(merged.collect()).toEqual([{ n: 0, top: null }]);
  });
});

describe("the result of a built-in's merge", () => {
  test("has the type that doubles would give, and the constants of the saving call", () => {
    expect(twoSteps("sum_state(x)", "typeof(sum_merge(s))")).toBe("double");
    expect(twoSteps("sum_state(CAST(x AS DECIMAL(5,2)))", "sum_merge(s)")).toBe(780);
    expect(twoSteps("top_k_state(x, 2)", "top_k_merge(s)")).toEqual([39, 38]);
    expect(twoSteps("percentile_state(x, 0.5)", "percentile_merge(s)")).toBe(19.5);
  });

  test("is never rounded to fit, and the error says what to write", () => {
    const save = "max_state(x + 9007199254740992)";
    expect(errorOf(() => twoSteps(save, "max_merge(s)")).message).toContain("CAST(NULL AS bigint)");
    expect(twoSteps(save, "max_merge(s, CAST(NULL AS bigint))")).toBe(9007199254741031n);
  });
});

describe("refuses", () => {
  const refusal = (merge: Column, ...states: Uint8Array[]) =>
    errorOf(() =>
      holding(...states)
        .agg(merge)
        .collect(),
    );

  test("any damage", () => {
    const state = stateOf(myMean.state("x"));
    const flipped = fc
      .tuple(fc.nat(state.length - 1), fc.integer({ min: 1, max: 255 }))
      .map(([at, bits]) => state.map((byte, i) => (i === at ? byte ^ bits : byte)));
    const cut = fc.nat(state.length - 1).map((length) => state.slice(0, length));
    fc.assert(
      fc.property(fc.oneof(flipped, cut), (damaged) => {
        expect(refusal(myMean.mergeStates("s"), damaged).message).toMatch(
          /mean_merge\(s\).*damaged/,
        );
      }),
      { numRuns: 40 },
    );
  });

  test("a later version", () => {
    const state = stateOf(myMean.state("x")).with(4, 2);
    expect(refusal(myMean.mergeStates("s"), state).code).toBe("UNSUPPORTED_STATE_VERSION");
  });

  const scaled = (scale: number) => sum.state(col("x").cast(`decimal(10,${scale})`) as Column);
  test.each<[string, Column, Column[]]>([
    ["another schema", myMean.mergeStates("s"), [legacyMean.state("x")]],
    ["a built-in's state for a user's", myMean.mergeStates("s"), [avg.state("x")]],
    ["a user's state for a built-in", avg.mergeStates("s"), [myMean.state("x")]],
    ["one built-in's state for another's", sum.mergeStates("s"), [avg.state("x")]],
    ["decimals of two scales", sum.mergeStates("s"), [scaled(1), scaled(2)]],
    [
      "two fractions",
      percentile.mergeStates("s"),
      [percentile.state("x", 0.1), percentile.state("x", 0.2)],
    ],
  ])("%s", (_, merge, saves) => {
    expect(refusal(merge, ...saves.map(stateOf)).code).toBe("STATE_SCHEMA_MISMATCH");
  });

  test("DISTINCT, and a state that is not plain data and has no encoder", () => {
    expect(errorOf(() => twoSteps("sum_state(DISTINCT x)", "sum_merge(s)")).message).toContain(
      "DISTINCT",
    );
    const opaque = udaf(aggregator({ ...list, zero: () => [new URL("file:///")] } as any));
    expect(errorOf(() => stateOf(opaque.state("x"))).message).toContain("bufferEncoder");
  });
});

test("a constant means the same in SQL and in the fluent API", () => {
  const fromSql = session.sql("SELECT percentile_state(x, 0.50) AS s FROM rows").first()
    .s as Uint8Array;
  const both = holding(fromSql, stateOf(percentile.state("x", 0.5)));
  expect(both.agg(percentile.mergeStates("s").alias("y")).first().y).toBe(19.5);
});
