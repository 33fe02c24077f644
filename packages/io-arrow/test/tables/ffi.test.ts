import { tableToIPC } from "apache-arrow";
import * as parquet from "parquet-wasm/node";
import { errorOf, testSession } from "../support";

const session = testSession();
const df = session.sql(`SELECT id, id % 2 = 0 even, nullif(concat('s', id), 's4') s, id * 1.5 d,
  array(id) xs, named_struct('day', date_add(DATE'2024-01-01', int(id))) t FROM range(12)`);
const exported = () => parquet.Table.fromIPCStream(tableToIPC(df.toArrow())).intoFFI();
const memory = parquet.wasmMemory();

test("a frame stays right when the memory is freed, overwritten and grown", () => {
  const stream = exported();
  const copy = session.fromArrowFFI(memory, stream.arrayAddrs(), stream.schemaAddr());
  stream.free();
  parquet.Table.fromIPCStream(tableToIPC(session.range(-5000, 0).toArrow())).free();
  memory.grow(1);
  expect(copy.collect()).toEqual(df.collect());
});

test("the offset of an array is honoured", () => {
  const stream = exported();
  const array = stream.arrayAddr(0);
  // An ArrowArray starts with its length, its count of nulls and its offset.
  new BigInt64Array(memory.buffer, array, 3).set([9n, 0n, 3n]);
  const copy = session.fromArrowFFI(memory, array, stream.schemaAddr());
  expect(copy.collect()).toEqual(df.offset(3).collect());
});

test("a stale buffer and a wrong address are errors", () => {
  const { buffer } = memory;
  memory.grow(1);
  expect(errorOf(() => session.fromArrowFFI(buffer, 8, 8)).message).toMatch(/whenever it grows/);
  expect(errorOf(() => session.fromArrowFFI(memory, 8, 2 ** 31)).code).toBe("INVALID_ARROW_DATA");
});
