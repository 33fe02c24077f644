import fc from "fast-check";
import { runSlotLoop } from "../../../src/data/codegen/slot-loop";
import { rowsPerTurn } from "../../../src/data/codegen/unroll";

test("a loop visits each row once and in order, however it is unrolled and cut into calls", () => {
  const lengths = fc.array(fc.oneof(fc.nat(60), fc.nat(1000)), { maxLength: 4 });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 8 }), lengths, fc.boolean(), (unroll, sizes, staged) => {
      const [owner, state] = [{}, new Float64Array(staged ? 3 : 3000)];
      for (const length of sizes) {
        const rows = Int32Array.from({ length }, (_, i) => i);
        const extras = { visited: [] };
        const batch = {
          state: state.fill(0),
          slots: rows.map((i) => i % 3),
          columns: [rows],
          extras,
        };
        const body = "visited.push(c0[i]); state[slots[i]]++;";
        runSlotLoop(owner, "", batch, () => ({ body, bindings: {}, unroll }));
        expect(extras.visited).toEqual([...rows]);
        expect(state[0] + state[1] + state[2]).toBe(length);
      }
    }),
  );
});

test.each([0, 5, 23, 24, 25, 767, 768, 900])("a failure in row %i names that row", (row) => {
  const fail = (i) => new Error(`row ${i}.`);
  const batch = { state: [], slots: new Int32Array(1000), columns: [], extras: { row }, fail };
  const write = () => ({ body: "if (i === row) throw 0;", bindings: {}, unroll: 8 });
  expect(() => runSlotLoop({}, "", batch, write)).toThrow(`row ${row}.`);
});

test.each([
  ["if (x > 0) return a + Math.abs(x);", 8],
  ["a += x * x;".repeat(25), 4],
  ["a += x * x;".repeat(200), 1],
  ["return this.add(a, x);", 2],
  ["const [p, q] = x; return a + p * q;", 2],
  ["return { ...a, x };", 2],
])("a function gets fewer rows a turn the more it may hide: %#", (body, rows) => {
  const fn = new Function("a", "x", body);
  expect([rowsPerTurn(fn), rowsPerTurn(fn.bind(null))]).toEqual([rows, 2]);
});
