import { DataFrame } from "@foldframe/core/api";
import {
  ArrayType,
  ByteType,
  concatBatches,
  FloatType,
  MapType,
  NullType,
  ShortType,
  sliceBatch,
  StringType,
  structOf,
  TimestampNTZType,
  TimestampType,
  typeName,
  valuesOf,
  vectorOf,
  type DataType,
  type Value,
} from "@foldframe/core/data";
import { decodeIpcStream, encodeIpcStream } from "@foldframe/io-arrow";
import fc from "fast-check";
import { anyType, valueOf } from "../../../test/support/arbitraries";
import { tableFrame } from "../../core/src/api/frame/load/table-frame";
import { errorOf, scratchPaths, testSession } from "./support";

const session = testSession({}, { batchRows: 3 });
const path = scratchPaths();

const NAMES = ["__proto__", "constructor", "a.b", 'q"`\n', "", "nul\0", "\ufeffé", "array"];

const type = fc.oneof(
  anyType,
  anyType.map((inner) => ArrayType(inner)),
  anyType.map((inner) => MapType(StringType, structOf([["x.y", inner]]))),
);
const wellFormed = (value: Value): Value =>
  Array.isArray(value) ? value.map(wellFormed) : value === "\ud800" ? "\ufffd" : value;
const table = fc.tuple(fc.nat(20), fc.shuffledSubarray(NAMES, { minLength: 1, maxLength: 3 }));
const columns = table.chain(([rows, names]) =>
  fc.tuple(
    ...names.map((name) =>
      type.chain((dataType) =>
        fc
          .array(valueOf(dataType).map(wellFormed), { minLength: rows, maxLength: rows })
          .map((values) => columnOf(name, dataType, values)),
      ),
    ),
  ),
);

function columnOf(name: string, dataType: DataType, values: Value[]) {
  return { field: { name, dataType, nullable: true }, vector: vectorOf(dataType, values) };
}

/** Types and values as the engine has them, so that nothing is hidden by a conversion. */
function contentOf(df: any): unknown[] {
  const { columns } = session.context.materialize(df.state.relation.plan);
  return df.schema.fields.map(({ name, dataType }: any, i: number) => [
    name,
    typeName(dataType),
    valuesOf(columns[i], dataType),
  ]);
}

const throughFile = (format: string, options: object) => (df: any) => {
  df.write.mode("overwrite").format(format).save(path("file"), options);
  return session.read.format(format).load(path("file"));
};

describe.each([
  ["Parquet", throughFile("parquet", { rowGroupRows: 7 })],
  ["an Arrow file", throughFile("arrow", {})],
  ["an Arrow stream", throughFile("arrow", { stream: true })],
])("%s", (_, through) => {
  const expectSame = (given: any): void => {
    const df = new DataFrame(tableFrame(session.context, given));
    expect(contentOf(through(df))).toEqual(contentOf(df));
  };

  test("gives back whatever was written", () => {
    fc.assert(fc.property(columns, expectSame), { numRuns: 40 });
  });

  test("keeps the ends of each range", () => {
    const longs = [-(2n ** 63n), 2n ** 63n - 1n, null];
    expectSame([
      columnOf("byte", ByteType, [-128, 127, null]),
      columnOf("short", ShortType, [-32768, 32767, null]),
      columnOf("float", FloatType, [Math.fround(0.1), -0, NaN]),
      columnOf("instant", TimestampType, longs),
      columnOf("local", TimestampNTZType, [-1, 1_700_000_000_000_001, null]),
      columnOf("void", NullType, [null, null, null]),
      columnOf("decimal", { kind: "decimal", precision: 38, scale: 38 }, [1n - 10n ** 38n, -1, 0]),
    ]);
  });

  test("refuses text that UTF-8 cannot hold", () => {
    const error = errorOf(() => through(session.fromColumns({ s: ["a\ud800"] })));
    expect(error.code).toBe("INVALID_UTF8_STRING");
  });
});

test("a table of apache-arrow gives back whatever it was made of", () => {
  const property = fc.property(columns, (given) => {
    const named = given.map((c, i) => ({ ...c, field: { ...c.field, name: `c${i}` } }));
    const df = new DataFrame(tableFrame(session.context, named));
    const sliced = df.toArrow<any>().slice(Math.min(1, df.count()));
    expect(contentOf(session.fromArrow(sliced))).toEqual(contentOf(df.offset(1)));
  });
  fc.assert(property, { numRuns: 40 });
});

test("a stream keeps sliced batches, and columns that share a name", () => {
  const property = fc.property(columns, (given) => {
    const fields = given.map(({ field }) => ({ ...field, name: "same" }));
    const types = fields.map((field) => field.dataType);
    const whole = { length: given[0].vector.length, columns: given.map((c) => c.vector) };
    const half = whole.length >> 1;
    const halves = [sliceBatch(whole, 0, half), sliceBatch(whole, half, whole.length)];
    const read = decodeIpcStream(encodeIpcStream(fields, halves));
    const values = (batch: any) => types.map((t, i) => valuesOf(batch.columns[i], t));
    expect(read.fields.map((f) => typeName(f.dataType))).toEqual(types.map((t) => typeName(t)));
    expect(values(concatBatches(read.batches, types))).toEqual(values(whole));
  });
  fc.assert(property, { numRuns: 40 });
});
