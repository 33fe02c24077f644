import { col, corr, listagg, maxBy, percentile, percentileApprox, topK } from "foldframe";
import { errorOf, testSession } from "../../../../test/support/session";

const session = testSession();
const frame = session.createDataFrame(
  [
    [1, 2.5, "b", true, "1.25"],
    [2, 2.5, "a", false, "2.50"],
    [2, null, null, null, null],
    [7, 2.5, "b", true, "9.75"],
  ],
  "i INT, d DOUBLE, s STRING, b BOOLEAN, m DECIMAL(3,2)",
);
frame.createOrReplaceTempView("t");
const select = (call: string) => session.sql(`SELECT ${call} FROM t`);

// The values and names are those that Spark 4.0 gives, except for regr_r2: see docs/sql.md.
test.each<[call: string, value: unknown, name?: string]>([
  ["std(i)", 2.70801280154532],
  ["variance(i)", 7.333333333333333],
  ["var_pop(i)", 5.5],
  ["skewness(i)", 1.0466216984729961],
  ["kurtosis(i)", -0.7355371900826437],
  ["skewness(d)", null],
  ["regr_r2(d, i)", 1],
  ["regr_r2(i, d)", null],
  ["regr_slope(i, d)", null],
  ["regr_intercept(d, i)", 2.5],
  ["regr_avgx(i, m)", "4.500000"],
  ["regr_avgy(i, m)", 10 / 3],
  ["regr_count(d, i)", 3],
  ["mode(s, true)", "b", "mode() WITHIN GROUP (ORDER BY s DESC)"],
  ["mode() WITHIN GROUP (ORDER BY m DESC)", "9.75", "mode() WITHIN GROUP (ORDER BY m)"],
  ["median(m)", 2.5],
  ["percentile(m, 0.3)", 2, "percentile(m, 0.3, 1)"],
  ["percentile(i, array(0.1, 0.5), i)", [2, 7]],
  ["percentile(i, array(), 1)", null],
  ["percentile_cont(0.3) WITHIN GROUP (ORDER BY i DESC)", 2.5000000000000004],
  ["percentile_disc(array(0.25, 0.5)) WITHIN GROUP (ORDER BY i DESC)", [7, 2]],
  ["percentile_approx(i, 0.5)", 2, "percentile_approx(i, 0.5, 10000)"],
  ["approx_percentile(m, array(0, 0.34, 0.5, 1), 100)", ["1.25", "2.50", "2.50", "9.75"]],
  ["approx_count_distinct(s, 0.01)", 2, "approx_count_distinct(s)"],
  ["listagg(s)", "bab", "listagg(s, NULL)"],
  ["string_agg(DISTINCT s, '-')", "b-a", "string_agg(DISTINCT s, -)"],
  ["listagg(i, 0) WITHIN GROUP (ORDER BY d DESC NULLS LAST, i DESC NULLS LAST)", "7020102"],
  ["bit_and(i)", 0],
  ["bit_xor(CAST(i AS TINYINT))", 6],
  ["every(b)", false],
  ["some(b)", true],
  ["count_if(b)", 2],
  ["min_by(i, d)", 7],
  ["min_by(d, s)", 2.5],
  ["product(i)", 28],
])("%s", (call, value, name = call) => {
  expect(select(call).collect()).toEqual([{ [name]: value }]);
});

test.each([
  ["corr(i, d)", "DIVIDE_BY_ZERO"],
  ["mode(DISTINCT i)", "DISTINCT_UNSUPPORTED"],
  ["mode(i) WITHIN GROUP (ORDER BY i)", "WRONG_NUM_ORDERINGS"],
  ["mode()", "WITHIN_GROUP_MISSING"],
  ["percentile(i, NULL)", "UNEXPECTED_NULL"],
  ["percentile(i, 1.5)", "VALUE_OUT_OF_RANGE"],
  ["percentile(i, 0.5, -1)", "NEGATIVE_VALUES_IN_FREQUENCY_EXPRESSION"],
  ["percentile(i, 0.5, 1.5D)", "DATATYPE_MISMATCH"],
  ["percentile_approx(i, 0.5, 0)", "VALUE_OUT_OF_RANGE"],
  ["approx_count_distinct(s, 0.5)", "VALUE_OUT_OF_RANGE"],
  ["listagg(DISTINCT s) WITHIN GROUP (ORDER BY i)", "MISMATCH_WITH_DISTINCT_INPUT"],
  ["listagg(s, s)", "DATATYPE_MISMATCH"],
  ["bit_or(d)", "DATATYPE_MISMATCH"],
  ["top_k(i, 0)", "VALUE_OUT_OF_RANGE"],
])("%s is refused", (call, code) => {
  expect(errorOf(() => select(call).collect()).code).toContain(code);
});

test("the fluent functions take names, columns and constants", () => {
  const row = frame
    .agg(
      percentile("i", [0, 1]).alias("ends"),
      percentileApprox(col("i"), 0.5, 100).alias("middle"),
      topK("s", 2).alias("top"),
      listagg("s", ", ").alias("text"),
      maxBy("s", "i").alias("last"),
      corr("i", "i").alias("r"),
    )
    .first();
  expect(row).toEqual({
    ends: [1, 7],
    middle: 2,
    top: ["b", "b"],
    text: "b, a, b",
    last: "b",
    r: 1,
  });
});

test("moments keep their digits far from 0", () => {
  const values = [3, 4, 6, 7].map((x) => [x + 1e12]);
  const far = session
    .createDataFrame(values, "x DOUBLE")
    .selectExpr("var_pop(x) v", "kurtosis(x) k");
  expect(far.first()).toEqual({
    v: expect.closeTo(2.5, 13) as number,
    k: expect.closeTo(-1.64, 13) as number,
  });
});
