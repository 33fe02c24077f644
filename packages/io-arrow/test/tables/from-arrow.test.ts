import * as arrow from "apache-arrow";
import { cellsOf, errorOf, testSession } from "../support";

const session = testSession();
const { makeData, vectorFromArray } = arrow;
const item = new arrow.Field("item", new arrow.Int32(), true);
const longs = (type: any, ...values: bigint[]) =>
  makeData({ type, data: BigInt64Array.from(values) });
const tableOf = (data: any) => new arrow.Table({ x: data.data ? data : arrow.makeVector(data) });
const utf8 = (offsets: number[], bytes: number[], rest = {}) =>
  makeData({
    type: new arrow.Utf8(),
    valueOffsets: Int32Array.from(offsets),
    data: Uint8Array.from(bytes),
    ...rest,
  });
const secondIsNull = { nullBitmap: Uint8Array.of(0b101) };

// prettier-ignore
test.each<[string, any, unknown[]]>([
  ["half floats", makeData({ type: new arrow.Float16(), data: Uint16Array.of(0xc100, 0x7c00, 1) }),
    ["float", "-2.5", "Infinity", "5.9604645E-8"]],
  ["large strings", vectorFromArray(["é", null], new arrow.LargeUtf8()), ["string", "é", null]],
  ["string views", vectorFromArray(["a", null, "more than twelve bytes"], new arrow.Utf8View()),
    ["string", "a", null, "more than twelve bytes"]],
  ["fixed bytes", vectorFromArray([null, Buffer.from("ab")], new arrow.FixedSizeBinary(2)),
    ["binary", null, "ab"]],
  ["fixed lists", makeData({ type: new arrow.FixedSizeList(2, item), length: 3, ...secondIsNull,
    child: makeData({ type: item.type, data: Int32Array.of(1, 2, 3, 4, 5, 6) }) }),
    ["array<int>", "[1, 2]", null, "[5, 6]"]],
  ["rubbish under a null", utf8([0, 1, 2, 3], [97, 255, 98], secondIsNull), ["string", "a", null, "b"]],
  ["coded numbers", vectorFromArray([7, null, 7], new arrow.Dictionary(new arrow.Float64(), new arrow.Uint8())),
    ["double", "7.0", null, "7.0"]],
  ["dates in milliseconds", longs(new arrow.DateMillisecond(), -86_400_000n), ["date", "1969-12-31"]],
  ["seconds with a zone", longs(new arrow.TimestampSecond("Asia/Tokyo"), 253_402_300_799n),
    ["timestamp", "9999-12-31 23:59:59"]],
  ["the last nanoseconds", longs(new arrow.TimestampNanosecond(), 9_223_372_036_854_775_000n),
    ["timestamp_ntz", "2262-04-11 23:47:16.854775"]],
  ["times", longs(new arrow.TimeNanosecond(), 3_723_000_000_004n), ["string", "01:02:03.000000004"]],
  ["durations", longs(new arrow.DurationNanosecond(), -1n), ["decimal(19,9)", "-0.000000001"]],
  ["decimals past 38 digits",
    makeData({ type: new arrow.Decimal(2, 60, 256), length: 1, data: new Uint32Array(8).fill(2 ** 32 - 1) }),
    ["string", "-0.01"]],
])("%s are kept, from a table and from a stream", (_, data, cells) => {
  const table = tableOf(data);
  expect(cellsOf(session.fromArrow(table)).x).toEqual(cells);
  expect(cellsOf(session.read.arrow(arrow.tableToIPC(table))).x).toEqual(cells);
  expect(cellsOf(session.fromArrow(table.slice(1))).x).toEqual([cells[0], ...cells.slice(2)]);
});

test.each<[string, any, string]>([
  ["bytes that are not UTF-8", utf8([0, 1], [255]), "INVALID_UTF8_STRING"],
  ["a character cut in two", utf8([0, 1, 2], [0xc3, 0xa9]), "INVALID_UTF8_STRING"],
  ["offsets past the bytes", utf8([0, 9], [97]), "INVALID_ARROW_DATA"],
  ["a date with a time", longs(new arrow.DateMillisecond(), 1n), "LOSSY_CONVERSION"],
  ["a nanosecond", longs(new arrow.TimestampNanosecond(), 1n), "LOSSY_CONVERSION"],
  ["seconds past 64 bits", longs(new arrow.TimestampSecond(), 2n ** 60n), "DATETIME_OVERFLOW"],
])("%s: refused", (_, data, code) => {
  expect(errorOf(() => session.fromArrow(tableOf(data))).code).toBe(code);
});

test("a union is refused by name, and the columns after it are read", () => {
  const n = makeData({ type: item.type, data: Int32Array.of(5) });
  const type = new arrow.SparseUnion([0], [item]);
  const union = makeData({ type, length: 1, typeIds: Int8Array.of(0), children: [n] });
  const table = new arrow.Table({ u: arrow.makeVector(union), n: arrow.makeVector(n) });
  const df = session.read.arrow(arrow.tableToIPC(table));
  expect(df.select("n").collect()).toEqual([{ n: 5 }]);
  expect(errorOf(() => df.collect()).message).toMatch(/"u".*Union/);
});

test("each chunk is read with its dictionary, be it a delta or a replacement", () => {
  const type = new arrow.Dictionary(new arrow.Utf8(), new arrow.Int32());
  const words = (...texts: string[]) => vectorFromArray(texts, new arrow.Utf8());
  const first = words("a", "b");
  const chunks = [first, first.concat(words("c")), words("z")].map((dictionary) =>
    makeData({ type, dictionary, data: Int32Array.of(dictionary.length - 1, 0) }),
  );
  const table = tableOf(new arrow.Vector(chunks));
  const cells = ["string", "b", "a", "c", "a", "z", "z"];
  expect(cellsOf(session.fromArrow(table)).x).toEqual(cells);
  expect(cellsOf(session.read.arrow(arrow.tableToIPC(table))).x).toEqual(cells);
});

test("a frame shares no memory with a table, in either direction", () => {
  const values = Float64Array.of(1, 2);
  const df = session.fromArrow(arrow.tableFromArrays({ x: values }));
  values.fill(0);
  df.toArrow<arrow.Table>().getChild("x")!.set(0, 9);
  expect(df.collect()).toEqual([{ x: 1 }, { x: 2 }]);
});

test("anything but a table is refused", () => {
  expect(errorOf(() => session.fromArrow(new Uint8Array(8) as never)).message).toMatch(
    /read\.arrow/,
  );
});
