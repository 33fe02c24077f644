import {
  ArrayType,
  BooleanType,
  col,
  DateType,
  DecimalType,
  DoubleType,
  IntegerType,
  LongType,
  StringType,
  StructType,
  udaf,
} from "foldframe";
import { errorOf, testSession } from "../../../../test/support/session";
import { withoutCompiling } from "../../../core/src/data/codegen/compile";
import { LegacyAverage, LegacyList } from "../examples";

const session = testSession();
const frameOf = (type, ...xs) =>
  session.createDataFrame(
    xs.map((x) => ["g", x]),
    `k STRING, x ${type}`,
  );
const only = (frame) => Object.values(frame.first())[0];
const schemaOf = (...types) => types.reduce((s, t, i) => s.add(`s${i}`, t), new StructType());
const variant = (changes) => udaf(Object.assign(new LegacyAverage(), changes));

/** Keeps the last value that `read` takes from its input, in a slot of `type`. */
const keeper = (type, read = (input) => input.get(0)) =>
  variant({
    inputSchema: schemaOf(type),
    bufferSchema: schemaOf(type),
    dataType: type,
    initialize() {},
    update: (buffer, input) => buffer.update(0, read(input)),
    evaluate: (buffer) => buffer.get(0),
  });

describe.each([
  ["compiled", (action) => action()],
  ["plain", withoutCompiling],
])("with %s cursors", (_, run) => {
  const result = (frame, f) => run(() => only(frame.agg(f(col("x")))));
  const failure = (changes) =>
    errorOf(() =>
      run(() => frameOf("INT", 1, null).groupBy("k").agg(variant(changes)("x")).collect()),
    );

  test.each([
    [DoubleType, "getDouble", NaN],
    [DoubleType, "getDouble", -0],
    [DoubleType, "get", null],
    [IntegerType, "getInt", -7],
    [LongType, "getBigInt", 2n ** 63n - 1n],
    [LongType, "get", -(2n ** 63n)],
    [BooleanType, "getBoolean", false],
    [StringType, "getString", "Łódź"],
    [StringType, "getString", null],
    [DateType, "getDate", new Date("2024-02-29")],
    [DecimalType(5, 2), "getDecimal", "-1.50"],
    [ArrayType(LongType), "getList", [1, null]],
    [schemaOf(LongType, StringType), "getStruct", { s0: 1, s1: null }],
  ])("a slot of %s keeps what %s reads: %s", (type, getter, value) => {
    const frame = session.createDataFrame([[value]], new StructType().add("x", type));
    expect(
      result(
        frame,
        keeper(type, (input) => input[getter](0)),
      ),
    ).toEqual(value);
  });

  test("a null after a NaN, and a NaN after a null, are told apart", () => {
    expect(result(frameOf("DOUBLE", NaN, null), keeper(DoubleType))).toBeNull();
    expect(result(frameOf("DOUBLE", null, NaN), keeper(DoubleType))).toBeNaN();
  });

  test("a long slot has no −0, and a double slot keeps it", () => {
    const stored = (type) =>
      result(
        frameOf("INT", 1),
        keeper(type, () => -0),
      );
    expect([stored(LongType), stored(IntegerType), stored(DoubleType)]).toEqual([0, 0, -0]);
  });

  test.each([[[7, -0, Infinity]], [[7, NaN, null]]])("every group starts from %j", (zero) => {
    const f = variant({
      bufferSchema: schemaOf(LongType, DoubleType, DoubleType),
      dataType: ArrayType(DoubleType),
      initialize: (buffer) => zero.forEach((value, i) => buffer.update(i, value)),
      update() {},
      evaluate: (buffer) => buffer.toSeq(),
    });
    const groups = session.range(100).groupBy(col("id").mod(37)).agg(f("id").alias("v"));
    expect(run(() => groups.collect()).map(({ v }) => v)).toEqual(Array(37).fill(zero));
  });

  test("inputs are cast to the input schema", () => {
    const average = udaf(new LegacyAverage());
    expect(result(frameOf("STRING", "1", "4"), average)).toBe(2.5);
    expect(result(frameOf("DOUBLE", 1.9, 4.9), average)).toBe(2.5);
    expect(errorOf(() => result(frameOf("STRING", "one"), average)).code).toBe(
      "CAST_INVALID_INPUT",
    );
    expect(errorOf(() => result(frameOf("BOOLEAN", true), average)).code).toMatch(
      /DATATYPE_MISMATCH/,
    );
  });

  test("getLong refuses to round", () => {
    const error = errorOf(() => result(frameOf("BIGINT", 2n ** 60n), udaf(new LegacyAverage())));
    expect(error.message).toMatch(/input 0 \("value"\) is 1152921504606846976.*getBigInt/);
  });

  test.each([
    [(b) => b.update(1, "one"), "INVALID_STATE", /buffer slot 1 \("count"\) is "one"/],
    [(b) => b.update(0, 0.5), "INVALID_STATE", /buffer slot 0 \("sum"\) is 0.5/],
    [(b) => b.update(0, 2 ** 53), "INVALID_STATE", /past 2\^53/],
    [(b) => b.update(2, 0), "INVALID_ROW_INDEX", /no buffer slot 2. They go from 0 to 1/],
    [(b) => b.getLong("0"), "INVALID_ROW_INDEX", /no buffer slot "0"/],
    [(b) => b.update("0", 1), "INVALID_ROW_INDEX", /no buffer slot "0"/],
    [(b) => b.getDouble(undefined), "INVALID_ROW_INDEX", /no buffer slot undefined/],
    [(b) => b.getLong(-1), "INVALID_ROW_INDEX", /no buffer slot -1/],
    [(b) => b.getString(0), "DATATYPE_MISMATCH", /getString cannot read buffer slot 0/],
    [(b, input) => input.getLong(0), "ROW_VALUE_IS_NULL", /Ask isNullAt\(0\)/],
    [(b, input) => input.update(0, 1), "READ_ONLY_ROW", /read-only/],
    [(b) => b.nothing(), "FAILED_EXECUTE_UDF", /not a function/],
  ])("a misuse is named, with the function, the phase and the group: %s", (update, code, text) => {
    const error = failure({ update });
    expect(error.code).toBe(code);
    expect(error.message).toContain('LegacyAverage failed in update in group {k: "g"}');
    expect(error.message).toMatch(text);
  });

  test("a result must be of dataType", () => {
    expect(failure({ evaluate: () => "x" }).message).toMatch(/evaluate.*"x".*dataType/);
  });

  test("a wrong element pushed to a live array is named", () => {
    const update = (buffer, input) => {
      const values = buffer.getSeq(0);
      values.push(input.getDouble(0) === 50 ? "fifty" : 1);
      buffer.update(0, values);
    };
    const faulty = udaf(Object.assign(new LegacyList(), { update }));
    expect(
      errorOf(() => run(() => session.range(99).agg(faulty("id")).collect())).message,
    ).toContain('buffer slot 0 ("values")[50] is "fifty"');
  });

  test("one array handed to every buffer is not shared", () => {
    const EMPTY = [];
    const initialize = (buffer) => buffer.update(0, EMPTY);
    const shared = udaf(Object.assign(new LegacyList(), { initialize }));
    const frame = session
      .createDataFrame([
        ["a", 1],
        ["b", 2],
        ["a", 3],
      ])
      .toDF("k", "x");
    const rows = run(() => frame.groupBy("k").agg(shared("x").alias("xs")).collect());
    expect(rows.map(({ xs }) => xs)).toEqual([[1, 3], [2]]);
    expect(EMPTY).toEqual([]);
  });
});

test("an array stays live, even inside a struct that is written anew", () => {
  const arrays = new Set();
  const nested = variant({
    bufferSchema: schemaOf(schemaOf(ArrayType(LongType), LongType)),
    initialize: (buffer) => buffer.update(0, [[], 0]),
    update(buffer, input) {
      const state = buffer.getStruct(0);
      arrays.add(state.getSeq(0));
      state.getSeq(0).push(input.getLong(0));
      buffer.update(0, { s0: state.getSeq(0), s1: state.getLong(1) + 1 });
    },
    evaluate: (buffer) => buffer.getStruct(0).getSeq(0).length + buffer.get(0).s1,
  });
  expect(only(session.range(100).agg(nested("id")))).toBe(200);
  expect(arrays.size).toBe(1);
});

test("an instance has apply and distinct, under Spark's column names", () => {
  const average = new LegacyAverage();
  const frame = frameOf("INT", 3, 3, 9, null).agg(
    average.apply(col("x")),
    average.distinct(col("x")),
  );
  expect(frame.collect()).toEqual([{ "legacyaverage(x)": 5, "legacyaverage(DISTINCT x)": 6 }]);
});

test("a wrong number of arguments is refused when the step is added", () => {
  const error = errorOf(() => frameOf("INT", 1).agg(new LegacyAverage().apply("x", "x")));
  expect(error.code).toMatch(/WRONG_NUM_ARGS/);
});

test.each([
  [true, 2],
  [false, 4],
])("with deterministic = %s, a call made twice sees %i rows", (deterministic, rows) => {
  let seen = 0;
  const f = variant({ deterministic, update: () => void seen++ });
  frameOf("INT", 1, 2).agg(f("x").alias("a"), f("x").alias("b")).collect();
  expect(seen).toBe(rows);
});

test("a schema that is not a StructType is refused at once", () => {
  expect(errorOf(() => variant({ bufferSchema: LongType })).message).toMatch(
    /bufferSchema must be/,
  );
});
