import fc from "fast-check";
import { FoldframeError } from "../../../src/base/errors/foldframe-error";
import { DEFAULT_TUNING } from "../../../src/base/settings";
import {
  BooleanType,
  ByteType,
  DecimalType,
  DoubleType,
  FloatType,
  IntegerType,
  LongType,
  StringType,
} from "../../../src/data/types/constructors";
import { isFloating, type DataType } from "../../../src/data/types/data-type";
import { rangeTest } from "../../../src/data/types/numeric-range";
import { toInteger, type Value } from "../../../src/data/values/value";
import { vectorOf } from "../../../src/data/vector/builder";
import { valuesOf } from "../../../src/data/vector/read";
import { selectAll } from "../../../src/data/vector/selection";
import { valueCaster } from "../../../src/functions/cast/value-caster";
import { definitionOf } from "../../../src/functions/registry";
import { compileExpression } from "../../../src/plan/evaluate/compile-expression";
import { newAttribute } from "../../../src/plan/expression";

const settings = { timeZone: "UTC", threads: 1, memoryLimit: 2 ** 30, tuning: DEFAULT_TUNING };
const DECIMALS = [DecimalType(5, 2), DecimalType(16, 0), DecimalType(18, 6), DecimalType(38, 18)];
const NUMERIC: DataType[] = [ByteType, IntegerType, LongType, FloatType, DoubleType, ...DECIMALS];

/** Integers that lie near the limit of some representation. */
const nearLimit = fc
  .tuple(
    fc.constantFrom(0, 1, 3, 7, 16, 26, 31, 32, 52, 53, 63),
    fc.integer({ min: -2, max: 2 }),
    fc.boolean(),
  )
  .map(([bits, step, negative]) =>
    toInteger((negative ? -1n : 1n) * 2n ** BigInt(bits) + BigInt(step)),
  );

function valueOf(type: DataType): fc.Arbitrary<Value> {
  if (type.kind === "boolean") return fc.option(fc.boolean());
  if (!isFloating(type))
    return fc.option(fc.oneof(nearLimit, fc.maxSafeInteger()).filter(rangeTest(type)));
  const double = fc.oneof(fc.double(), nearLimit.map(Number), fc.constantFrom(NaN, -0, 0.5));
  return fc.option(type.kind === "float" ? double.map(Math.fround) : double);
}

const columnOf = (type: DataType) =>
  fc.record({
    type: fc.constant(type),
    values: fc.array(valueOf(type), { minLength: 2, maxLength: 2 }),
  });
const column = fc.constantFrom(...NUMERIC).chain(columnOf);

/** The result, or the code of the refusal. */
function outcome(action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    if (error instanceof FoldframeError) return error.code;
    throw error;
  }
}

function evaluate(
  name: string,
  columns: { type: DataType; values: Value[] }[],
  plain: boolean,
): unknown {
  return outcome(() => {
    const signature = { args: columns.map(({ type }) => ({ type, nullable: true, label: "x" })) };
    const { inputs, type } = definitionOf(name, "scalar").bind(signature, settings);
    const layout = columns.map(({ type }) => newAttribute("x", type, true));
    const args = layout.map((input, i) => ({
      kind: "cast",
      input,
      type: inputs[i],
      orNull: false,
      nullable: true,
    }));
    const call = { kind: "call", callee: name, signature, args, type, nullable: true } as any;
    const batch = { length: 2, columns: columns.map((c) => vectorOf(c.type, c.values)) };
    const result = compileExpression(call, layout, { settings, plain })(selectAll(batch));
    // The stored numbers too, since a null row must hold 0.
    return [valuesOf(result, type), result.kind === "number" && [...result.values]];
  });
}

test.each([
  ..."+ - * / % div pmod try_add try_divide & | ^ = <=> < <= > >= greatest least"
    .split(" ")
    .map((name) => [name, 2] as const),
  ..."negative abs ~ floor ceil round ln isnan isnull".split(" ").map((name) => [name, 1] as const),
])("the compiled loop of %s agrees with its row logic", (name, arity) => {
  const columns = fc.oneof(
    fc.array(column, { minLength: arity, maxLength: arity }),
    fc
      .constantFrom(...NUMERIC)
      .chain((type) => fc.array(columnOf(type), { minLength: arity, maxLength: arity })),
  );
  fc.assert(
    fc.property(columns, (given) => {
      expect(evaluate(name, given, false)).toEqual(evaluate(name, given, true));
    }),
  );
});

test("casting a vector agrees with casting its values", () => {
  const types = fc.constantFrom(...NUMERIC, BooleanType);
  fc.assert(
    fc.property(types.chain(columnOf), types, fc.boolean(), ({ type, values }, to, orNull) => {
      const input = newAttribute("x", type, true);
      const cast = compileExpression(
        { kind: "cast", input, type: to, orNull, nullable: true },
        [input],
        { settings },
      );
      const whole = () =>
        valuesOf(cast(selectAll({ length: 2, columns: [vectorOf(type, values)] })), to);
      expect(outcome(whole)).toEqual(
        outcome(() => values.map(valueCaster(type, to, settings, orNull))),
      );
    }),
    { numRuns: 500 },
  );
});

test("a number survives a cast to text and back", () => {
  fc.assert(
    fc.property(column, ({ type, values }) => {
      const texts = values.map(valueCaster(type, StringType, settings));
      expect(texts.map(valueCaster(StringType, type, settings))).toEqual(values);
    }),
    { numRuns: 300 },
  );
});
