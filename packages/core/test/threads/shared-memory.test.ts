import { arrayBytes, unseenBytes } from "../../src/threads/shared-memory";

const column = new Float64Array(new SharedArrayBuffer(800));
const message = { columns: [{ values: column.subarray(0, 10) }, { values: column.subarray(90) }] };

test("a worker is told of a buffer once, however many slices of it it is sent", () => {
  const seen = new WeakSet<ArrayBufferLike>();
  expect([unseenBytes(message, seen), unseenBytes(message, seen)]).toEqual([800, 0]);
  expect(unseenBytes([message, new Uint8Array(7)], seen)).toBe(7);
});

test("a reply counts by its views, and users' data is not walked", () => {
  const values: unknown[] = [new Uint8Array(5)];
  values.push(values);
  expect(arrayBytes([message, { kind: "boxed", values }])).toBe(160);
});
