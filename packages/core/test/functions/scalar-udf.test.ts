import fc from "fast-check";
import type { Settings } from "../../src/base/settings";
import { withoutCompiling } from "../../src/data/codegen/compile";
import { Encoders, plainEncoder } from "../../src/data/encoders/encoders";
import * as types from "../../src/data/types/constructors";
import type { DataType } from "../../src/data/types/data-type";
import type { Value } from "../../src/data/values/value";
import { vectorOf } from "../../src/data/vector/builder";
import { valuesOf } from "../../src/data/vector/read";
import { scalarUdf, type ScalarUdfOptions } from "../../src/functions/scalar-udf";
import { USER_FUNCTION } from "../../src/functions/user-function";

const { ArrayType, BooleanType, DateType, DoubleType, IntegerType, LongType, StringType } = types;
type Column = [DataType, Value[]];

const udf = (code: unknown, options: Partial<ScalarUdfOptions> = {}) =>
  scalarUdf({
    flavor: "scalar",
    code,
    options: { output: plainEncoder(DoubleType, true), ...options },
  });
const giving = (type: DataType) => ({ output: plainEncoder(type, true) });

function bind(f: ReturnType<typeof udf>, ...argumentTypes: DataType[]) {
  const args = argumentTypes.map((type, i) => ({ type, nullable: true, label: "abc"[i] }));
  return f.definition.bind({ args }, {} as Settings);
}

function call(f: ReturnType<typeof udf>, ...columns: Column[]): Value[] {
  const { kernel, type } = bind(f, ...columns.map(([type]) => type));
  const vectors = columns.map(([type, values]) => vectorOf(type, values));
  return valuesOf(kernel(vectors, columns[0]?.[1].length ?? 2), type);
}

describe.each([
  ["compiled", call],
  ["plain", (...args: Parameters<typeof call>) => withoutCompiling(() => call(...args))],
])("the %s loop", (_, call) => {
  test("passes nulls on, or skips their rows", () => {
    const words: Column = [StringType, ["ox", "heron", null]];
    expect(
      call(
        udf((s: string) => s?.length),
        words,
      ),
    ).toEqual([2, 5, null]);
    const add = jest.fn((s: string, n: number) => s.length + n);
    const numbers: Column = [LongType, [null, 1, 2]];
    expect(call(udf(add, { skipNulls: true }), words, numbers)).toEqual([null, 6, null]);
    expect(add).toHaveBeenCalledTimes(1);
    expect(
      call(
        udf((n: unknown) => +(n === null)),
        numbers,
      ),
    ).toEqual([1, 0, 0]);
  });

  test("gives values as collect does", () => {
    const seen = jest.fn(() => 0);
    const struct = types.structOf([["n", ArrayType(LongType)]]);
    call(udf(seen), [BooleanType, [true]], [DateType, [1]], [struct, [[[1, null]]]]);
    expect(seen).toHaveBeenCalledWith(true, new Date(86_400_000), { n: [1, null] });
  });

  test("takes no arguments", () => {
    expect(call(udf(() => 1))).toEqual([1, 1]);
  });

  test("rounds no long, at any depth", () => {
    const big: Column = [LongType, [2n ** 60n]];
    expect(() => call(udf(Number), big)).toThrow(/UNSAFE_INTEGER.*"a" of UDF/);
    expect(() => call(udf(Number), [ArrayType(LongType), [big[1]]])).toThrow(/UNSAFE_INTEGER/);
    const next = udf((n: bigint) => n + 1n, { inputs: [Encoders.bigint], ...giving(LongType) });
    const mixed: Column = [LongType, [1, ...big[1]]];
    expect(call(next, mixed)).toEqual([2, 2n ** 60n + 1n]);
  });

  test("refuses a null that its encoder does not allow", () => {
    const f = udf(Number, { inputs: [Encoders.double], name: "f" });
    expect(() => call(f, [DoubleType, [1, null]])).toThrow(/NULL_INPUT\] f got null from "a"/);
  });

  test("makes a row of its arguments", () => {
    const rowEncoder = Encoders.product({ name: Encoders.string, n: Encoders.long });
    const f = udf((row: any) => row.name.length * row.n, { rowEncoder });
    expect(call(f, [StringType, ["ab"]], [LongType, [4]])).toEqual([8]);
    expect(
      call(
        udf((n: number) => -n, { rowEncoder: Encoders.long }),
        [LongType, [4]],
      ),
    ).toEqual([-4]);
  });

  test("makes a row of a bean, or of columns with any names", () => {
    class Pay {
      n = 0;
    }
    const seen = jest.fn((row: unknown) => +(row === null));
    const bean = udf(seen, { rowEncoder: Encoders.bean(Pay, { n: Encoders.long }) });
    call(bean, [LongType, [4]]);
    expect(seen.mock.lastCall![0]).toStrictEqual(Object.assign(new Pay(), { n: 4 }));
    expect(() => call(bean, [LongType, [null]])).toThrow(/row\.n is null/);
    for (const name of ["__proto__", '"]; throw 1; //']) {
      const rowEncoder = plainEncoder(types.structOf([[name, LongType]]));
      call(udf(seen, { rowEncoder }), [LongType, [2n ** 60n]]);
      expect(Object.entries(seen.mock.lastCall![0]!)).toEqual([[name, 2n ** 60n]]);
    }
  });

  test("takes each result before the next call can change it", () => {
    const list: number[] = [];
    const f = udf((n: number) => (list.push(n), list), giving(ArrayType(LongType)));
    expect(call(f, [LongType, [1, 2]])).toEqual([[1], [1, 2]]);
  });

  test("names the function and the arguments of a call that fails", () => {
    const cause = new Error("too long");
    const f = udf(
      (s: string) => {
        if (s.length > 2) throw cause;
      },
      { name: "check" },
    );
    const message = '[FAILED_EXECUTE_UDF] check("heron", 2) failed: too long';
    expect(() => call(f, [StringType, ["ox", "heron"]], [LongType, [1, 2]])).toThrow(
      expect.objectContaining({ message, cause }),
    );
  });

  test("refuses a result of another type, and a promise", () => {
    expect(() => call(udf(String, { misfitHint: "Give a type." }), [LongType, [1]])).toThrow(
      'UDF(1) failed: its result is "1", not of type double. Give a type.',
    );
    expect(() => call(udf(() => Promise.reject(new Error())))).toThrow(/must be synchronous/);
  });
});

test("the compiled and the plain loop agree on any result, of any type", () => {
  const outcome = (action: () => unknown) => {
    try {
      return action();
    } catch (error) {
      return (error as Error).message;
    }
  };
  const type = fc.constantFrom<DataType>(
    DoubleType,
    LongType,
    IntegerType,
    BooleanType,
    StringType,
  );
  const edge = fc.constantFrom<unknown>(
    -0,
    2 ** 31,
    -(2 ** 31),
    2 ** 53,
    0.5,
    NaN,
    1n,
    null,
    undefined,
  );
  const result = fc.oneof(edge, fc.integer(), fc.boolean(), fc.string());
  fc.assert(
    fc.property(type, result, (type, result) => {
      const action = () => call(udf(() => result, giving(type)));
      expect(outcome(action)).toEqual(outcome(() => withoutCompiling(action)));
    }),
    { numRuns: 300 },
  );
});

test("a decimal is cast to a double, and an input of the wrong type is refused", () => {
  expect(bind(udf(Number), types.DecimalType(5, 2)).inputs).toEqual([DoubleType]);
  const f = udf(Number, { inputs: [Encoders.double] });
  expect(f.definition.arity).toEqual([1, 1]);
  expect(() => bind(f, ArrayType(LongType))).toThrow(/DATATYPE_MISMATCH/);
});

test("the column is named as in Spark", () => {
  const labels = [udf(Number), udf(Number).renamed("myLength")].map(({ definition }) =>
    definition.label!(["a", "b"], { args: [] }),
  );
  expect(labels).toEqual(["UDF(a, b)", "myLength(a, b)"]);
});

test("a module may export the function or a udf of it, but nothing else", () => {
  const { recipe } = udf(Number).located({ url: "file:///m.ts", exportName: "f" });
  const revive = (code: unknown) => scalarUdf({ ...recipe, code } as never);
  expect(call(revive({ [USER_FUNCTION]: udf(() => 3) }))).toEqual([3, 3]);
  expect(() => revive(4)).toThrow(/export "f" of file:\/\/\/m.ts must be a function/);
});
