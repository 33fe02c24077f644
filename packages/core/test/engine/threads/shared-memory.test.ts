import {
  reclaimBuffers,
  sharedBuffersIn,
  unseenBytes,
} from "../../../src/engine/threads/shared-memory";

const shared = new Float64Array(new SharedArrayBuffer(800));
shared.forEach((_, i) => (shared[i] = i));
const message = { columns: [{ values: shared.subarray(0, 10) }, { values: shared.subarray(90) }] };

test("a worker is told of a buffer once, however many slices of it it is sent", () => {
  const seen = new WeakSet<SharedArrayBuffer>();
  const buffers = sharedBuffersIn([message, new Uint8Array(7)]);
  expect([unseenBytes(buffers, seen), unseenBytes(buffers, seen)]).toEqual([800, 0]);
});

test("users' data is not walked", () => {
  const values: unknown[] = [shared];
  values.push(values);
  expect(sharedBuffersIn([{ kind: "boxed", values }])).toEqual([]);
});

test("views that come back name the buffers that were sent, and only the others are new", () => {
  const sent = sharedBuffersIn(message);
  const { columns, buffers } = structuredClone({ ...message, buffers: sent });
  expect(columns[0].values.buffer).not.toBe(shared.buffer);
  const added = { values: new Float64Array(new SharedArrayBuffer(24)) };
  const reply = [columns[1], added, columns[0], columns[1]];
  expect(reclaimBuffers(reply, buffers, sent)).toBe(24);
  expect(reply.map(({ values }) => values.buffer === shared.buffer)).toEqual([
    true,
    false,
    true,
    true,
  ]);
  expect(reply.map(({ values }) => [values[0], values.length])).toEqual([
    [90, 10],
    [0, 3],
    [0, 10],
    [90, 10],
  ]);
});
